package org.primed.pluscal.internal.tree;

import java.util.List;

public record Macro(Token name, List<Token> parameters, List<Stmt> body) {
}
