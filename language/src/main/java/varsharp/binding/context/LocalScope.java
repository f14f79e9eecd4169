package varsharp.binding.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.bound.Label;
import varsharp.lookup.Scope;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.Symbol;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;

/** The names that one construct of a body declares, with the context of the code inside it. */
public final class LocalScope {
    /** Unless the code says which, constants are checked and other arithmetic is not. */
    enum Overflow {
        UNSTATED,
        CHECKED,
        UNCHECKED
    }

    /** A user's label, with the statements that enclose it. */
    public record JumpTarget(Label label, Span span, Region region, LocalScope scope) {}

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

    public LocalScope(FunctionContext function, Scope declarations) {
        this(null, function, declarations, Overflow.UNSTATED, 0);
    }

    private LocalScope(LocalScope parent, FunctionContext function, Scope declarations, Overflow overflow, int depth) {
        this.parent = parent;
        this.function = function;
        this.declarations = declarations;
        this.overflow = overflow;
        this.depth = depth;
    }

    public LocalScope nested() {
        return nested(declarations);
    }

    public LocalScope nested(Scope outside) {
        return new LocalScope(this, function, outside, overflow, depth + 1);
    }

    /** The scope of the parameters of a lambda or local function. */
    public LocalScope nestedFunction(MethodSymbol method) {
        Scope outside = method.arity() == 0 ? declarations : declarations.withTypeParameters(method.typeParameters());
        return new LocalScope(this, new FunctionContext(method, function), outside, overflow, 0);
    }

    public LocalScope withOverflow(boolean checked) {
        return new LocalScope(this, function, declarations, checked ? Overflow.CHECKED : Overflow.UNCHECKED, depth);
    }

    public LocalScope parent() {
        return parent;
    }

    /** The enclosing scope if it belongs to the same function, or null. */
    public LocalScope parentInFunction() {
        return parent != null && parent.function == function ? parent : null;
    }

    public FunctionContext function() {
        return function;
    }

    public Scope declarations() {
        return declarations;
    }

    public boolean isChecked() {
        return overflow == Overflow.CHECKED;
    }

    public boolean checksConstants() {
        return overflow != Overflow.UNCHECKED;
    }

    /** How many scopes of this function lie around this one; its parameters are at depth 0. */
    public int depth() {
        return depth;
    }

    public List<LocalSymbol> locals() {
        return locals;
    }

    public List<Span> usingDeclarations() {
        return usingDeclarations;
    }

    /** The first declaration of a name keeps it. */
    public void declare(Symbol symbol) {
        names.putIfAbsent(symbol.name(), symbol);
        byDeclaration.put(symbol.span(), symbol);
        if (symbol instanceof LocalSymbol local) {
            locals.add(local);
        }
    }

    /** What this very scope declares by that name, or null. */
    public Symbol symbol(String name) {
        return names.get(name);
    }

    /** The scope, this or an enclosing one, that holds the declaration at a place; or null. */
    public LocalScope holderOf(Span declaration) {
        LocalScope scope = this;
        while (scope != null && !scope.byDeclaration.containsKey(declaration)) {
            scope = scope.parent;
        }
        return scope;
    }

    /** The symbol that was made for a declaration when its scope was entered. */
    public Symbol declaredAt(Identifier name) {
        return holderOf(name.span()).byDeclaration.get(name.span());
    }

    /** The innermost scope in which a name is a variable, a function or a range variable; or null. */
    public LocalScope scopeOf(String name) {
        LocalScope scope = this;
        while (scope != null && !scope.names.containsKey(name) && !scope.rangeVariables.containsKey(name)) {
            scope = scope.parent;
        }
        return scope;
    }

    public void declareRangeVariable(String name, Syntax access) {
        rangeVariables.put(name, access);
    }

    public Syntax rangeVariable(String name) {
        return rangeVariables.get(name);
    }

    public void declareLabel(Identifier name) {
        labels.putIfAbsent(name.text(), new JumpTarget(new Label(name.text()), name.span(), function.region(), this));
    }

    /** The nearest label of that name in this function, or null. */
    public JumpTarget label(String name) {
        for (LocalScope scope = this; scope != null; scope = scope.parentInFunction()) {
            JumpTarget target = scope.labels.get(name);
            if (target != null) {
                return target;
            }
        }
        return null;
    }
}
