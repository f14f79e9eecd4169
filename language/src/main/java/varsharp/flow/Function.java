package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Body;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;

/** The method, lambda or local function that a part of the graph belongs to. */
final class Function {
    private final Body body;
    private final Function parent;
    private final Function nearestLocal;
    private final List<Slot> outputs = new ArrayList<>();
    private final List<Node> uses = new ArrayList<>();
    private int outerVariables;
    private Node exit;

    Function(Body body, Function parent) {
        this.body = body;
        this.parent = parent;
        this.nearestLocal = isLocal() ? this : parent == null ? null : parent.nearestLocal;
    }

    Body body() {
        return body;
    }

    MethodSymbol method() {
        return body.method();
    }

    boolean isLocal() {
        return body.method().kind() == MethodKind.LOCAL_FUNCTION;
    }

    boolean isLambda() {
        return body.method().kind() == MethodKind.LAMBDA;
    }

    /** This function or the nearest one around it that is a local function; otherwise null. */
    Function nearestLocal() {
        return nearestLocal;
    }

    boolean encloses(Function other) {
        Function level = other;
        while (level != null && level != this) {
            level = level.parent;
        }
        return level == this;
    }

    /** The out parameters, and {@code this} in a struct's constructor. */
    List<Slot> outputs() {
        return outputs;
    }

    /** The calls of a local function, and its conversions to delegates. */
    List<Node> uses() {
        return uses;
    }

    /** How many variables were declared before this function began, which are those that it can capture. */
    int outerVariables() {
        return outerVariables;
    }

    void begin(int variablesSoFar) {
        outerVariables = variablesSoFar;
    }

    /** Joins every point at which control goes back to the caller, be it at an {@code await} or {@code yield}. */
    Node exit() {
        return exit;
    }

    void end(Node allExits) {
        exit = allExits;
    }
}
