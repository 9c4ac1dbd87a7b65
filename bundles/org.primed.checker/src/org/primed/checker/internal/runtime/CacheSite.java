package org.primed.checker.internal.runtime;

/** An expression whose results are worth caching. {@code cost} is that of computing one. */
public record CacheSite(int number, int cost) { }
