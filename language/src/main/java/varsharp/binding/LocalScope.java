package varsharp.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.bound.Label;
import varsharp.declarations.Scope;
import varsharp.source.Span;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.Symbol;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;

/** The names that one construct of a body declares, with the context of the code inside it. */
final class LocalScope {
    /** Unless the code says which, constants are checked and other arithmetic is not. */
    enum Overflow {
        UNSTATED,
        CHECKED,
        UNCHECKED
    }

    /** A user's label, with the statements that enclose it. */
    record JumpTarget(Label label, Span span, Region region, LocalScope scope) {}

    private final LocalScope parent;
    private final FunctionContext function;
    private final Scope declarations;
    private final Overflow overflow;
    private final int depth;
    private final Map<String, Symbol> names = new HashMap<>();
    private final Map<Span, Symbol> byDeclaration = new HashMap<>();
    private final Map<String, Syntax> rangeVariables = new HashMap<>();
    private final Map<String, JumpTarget> labels = new HashMap<>();
    private final List<LocalSymbol> locals = new ArrayList<>();
    private final List<Span> usingDeclarations = new ArrayList<>();

    LocalScope(FunctionContext function, Scope declarations) {
        this(null, function, declarations, Overflow.UNSTATED, 0);
    }

    private LocalScope(LocalScope parent, FunctionContext function, Scope declarations, Overflow overflow, int depth) {
        this.parent = parent;
        this.function = function;
        this.declarations = declarations;
        this.overflow = overflow;
        this.depth = depth;
    }

    LocalScope nested() {
        return nested(declarations);
    }

    LocalScope nested(Scope outside) {
        return new LocalScope(this, function, outside, overflow, depth + 1);
    }

    /** The scope of the parameters of a lambda or local function. */
    LocalScope nestedFunction(MethodSymbol method) {
        Scope outside = method.arity() == 0 ? declarations : declarations.withTypeParameters(method.typeParameters());
        return new LocalScope(this, new FunctionContext(method, function), outside, overflow, 0);
    }

    LocalScope withOverflow(boolean checked) {
        return new LocalScope(this, function, declarations, checked ? Overflow.CHECKED : Overflow.UNCHECKED, depth);
    }

    LocalScope parent() {
        return parent;
    }

    /** The enclosing scope if it belongs to the same function, or null. */
    LocalScope parentInFunction() {
        return parent != null && parent.function == function ? parent : null;
    }

    FunctionContext function() {
        return function;
    }

    Scope declarations() {
        return declarations;
    }

    boolean isChecked() {
        return overflow == Overflow.CHECKED;
    }

    boolean checksConstants() {
        return overflow != Overflow.UNCHECKED;
    }

    /** How many scopes of this function lie around this one; its parameters are at depth 0. */
    int depth() {
        return depth;
    }

    List<LocalSymbol> locals() {
        return locals;
    }

    List<Span> usingDeclarations() {
        return usingDeclarations;
    }

    /** The first declaration of a name keeps it. */
    void declare(Symbol symbol) {
        names.putIfAbsent(symbol.name(), symbol);
        byDeclaration.put(symbol.span(), symbol);
        if (symbol instanceof LocalSymbol local) {
            locals.add(local);
        }
    }

    /** What this very scope declares by that name, or null. */
    Symbol symbol(String name) {
        return names.get(name);
    }

    /** The scope, this or an enclosing one, that holds the declaration at a place; or null. */
    LocalScope holderOf(Span declaration) {
        LocalScope scope = this;
        while (scope != null && !scope.byDeclaration.containsKey(declaration)) {
            scope = scope.parent;
        }
        return scope;
    }

    /** The symbol that was made for a declaration when its scope was entered. */
    Symbol declaredAt(Identifier name) {
        return holderOf(name.span()).byDeclaration.get(name.span());
    }

    /** The innermost scope in which a name is a variable, a function or a range variable; or null. */
    LocalScope scopeOf(String name) {
        LocalScope scope = this;
        while (scope != null && !scope.names.containsKey(name) && !scope.rangeVariables.containsKey(name)) {
            scope = scope.parent;
        }
        return scope;
    }

    void declareRangeVariable(String name, Syntax access) {
        rangeVariables.put(name, access);
    }

    Syntax rangeVariable(String name) {
        return rangeVariables.get(name);
    }

    void declareLabel(Identifier name) {
        labels.putIfAbsent(name.text(), new JumpTarget(new Label(name.text()), name.span(), function.region(), this));
    }

    /** The nearest label of that name in this function, or null. */
    JumpTarget label(String name) {
        for (LocalScope scope = this; scope != null; scope = scope.parentInFunction()) {
            JumpTarget target = scope.labels.get(name);
            if (target != null) {
                return target;
            }
        }
        return null;
    }
}
