package varsharp.flow;

import java.util.ArrayList;
import java.util.List;
import varsharp.bound.Body;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;

/** The method, lambda or local function that a part of the graph belongs to. */
final class FlowFunction {
    private final Body body;
    private final FlowFunction parent;
    private final FlowFunction nearestLocal;
    private final List<FlowSlot> outputs = new ArrayList<>();
    private final List<FlowNode> uses = new ArrayList<>();
    private int outerVariables;
    private FlowNode exit;

    FlowFunction(Body body, FlowFunction parent) {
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
    FlowFunction nearestLocal() {
        return nearestLocal;
    }

    boolean encloses(FlowFunction other) {
        FlowFunction level = other;
        while (level != null && level != this) {
            level = level.parent;
        }
        return level == this;
    }

    /** The out parameters, and {@code this} in a struct's constructor. */
    List<FlowSlot> outputs() {
        return outputs;
    }

    /** The calls of a local function, and its conversions to delegates. */
    List<FlowNode> uses() {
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
    FlowNode exit() {
        return exit;
    }

    void end(FlowNode allExits) {
        exit = allExits;
    }

    /** This function, or for a lambda the member or local function that it is written in. */
    FlowFunction nearestNamed() {
        return isLambda() && parent != null ? parent.nearestNamed() : this;
    }
}
