package org.primed.checker.internal.form;

/** A bound name or a parameter. Its number is unique in a program. */
public record Local(int number, String name) { }
