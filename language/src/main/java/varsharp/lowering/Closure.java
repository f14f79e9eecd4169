package varsharp.lowering;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.VariableSymbol;

/** A group of captured variables that live in one object: those of a scope, or a single one when closures are minimal. */
final class Closure {
    final List<VariableSymbol> variables = new ArrayList<>();

    /** The function that declares the variables. */
    final MethodSymbol owner;

    /** How many scopes enclose them, counted through enclosing functions. */
    final int depth;

    /** The next closure outwards that is within reach where this one is made. */
    Closure parent;

    /** Whether some function goes through this closure to reach one further out, so that it must keep its parent. */
    boolean keepsParent;

    Closure(MethodSymbol owner, int depth) {
        this.owner = owner;
        this.depth = depth;
    }
}
