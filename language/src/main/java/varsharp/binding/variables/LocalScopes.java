package varsharp.binding.variables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.LocalScope;
import varsharp.binding.context.Term;
import varsharp.binding.context.Topic;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.RefProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Designation;
import varsharp.syntax.Feature;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/**
 * Opens scopes and declares their locals and labels. A name belongs to its whole scope, so a scope's symbols are all
 * made on entering it; each gets its type when its declaration is reached.
 */
public final class LocalScopes extends Topic {
    private final ExpressionVariables expressionVariables =
            new ExpressionVariables((name, kind) -> declare(name, RefKind.NONE, kind));
    private final Map<String, Symbol> latestByName = new HashMap<>();

    public LocalScopes(BindingContext context) {
        super(context);
    }

    public void enterScope() {
        context.setScope(context.scope().nested());
    }

    /** Gives the locals of the scope that ends. */
    public List<LocalSymbol> leaveScope() {
        List<LocalSymbol> locals = context.scope().locals();
        context.setScope(context.scope().parent());
        return locals;
    }

    /** Ends a scope that holds one statement, which gets a block only if it needs one. */
    public Stmt leaveScope(Span span, List<Stmt> statements) {
        List<LocalSymbol> locals = leaveScope();
        return locals.isEmpty() && statements.size() == 1
                ? statements.getFirst()
                : new Stmt.Block(span, locals, statements);
    }

    public void declareIn(Syntax expression) {
        expressionVariables.find(expression);
    }

    public void declareInAll(List<? extends Syntax> expressions) {
        expressionVariables.findAll(expressions);
    }

    public LocalSymbol declare(Identifier name, RefKind refKind, LocalKind kind) {
        LocalSymbol local = new LocalSymbol(
                name.text(), null, refKind, kind, name.span(), function().method());
        add(local);
        return local;
    }

    public void add(Symbol symbol) {
        String name = symbol.name();
        LocalScope holder = context.scope().scopeOf(name);
        if (name.equals("field")
                && symbol.span().length() == name.length()
                && context.isInPropertyAccessor()
                && outerScope().isAtLeast(Feature.FIELD_KEYWORD.version())) {
            report(BindingProblem.VARIABLE_NAMED_FIELD, symbol.span());
        } else if (holder == context.scope() && holder.symbol(name) != null) {
            reportWithDeclaration(
                    BindingProblem.DUPLICATE_LOCAL,
                    symbol.span(),
                    holder.symbol(name),
                    "the first declaration is here");
        } else if (holder != null && holder.function() == function() && holder.symbol(name) != null) {
            reportWithDeclaration(
                    BindingProblem.LOCAL_HIDES_LOCAL,
                    symbol.span(),
                    holder.symbol(name),
                    "this declaration holds for the whole of its scope, nested blocks included");
        } else if (isMethodTypeParameter(name)) {
            report(BindingProblem.LOCAL_HIDES_TYPE_PARAMETER, symbol.span(), name);
        }
        context.scope().declare(symbol);
        latestByName.put(name, symbol);
    }

    /** The last local of that name in any scope that has been entered so far, or null. */
    public Symbol latest(String name) {
        return latestByName.get(name);
    }

    private boolean isMethodTypeParameter(String name) {
        if (function().method() != null) {
            for (TypeParameter parameter : function().method().typeParameters()) {
                if (parameter.name().equals(name)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Gives a declared local its type. */
    public LocalSymbol define(Identifier name, TypeSymbol type) {
        LocalSymbol local = (LocalSymbol) context.scope().declaredAt(name);
        local.setType(type);
        return local;
    }

    /** The written type of a variable, or null for {@code var}. */
    public TypeSymbol declaredType(TypeSyntax syntax) {
        TypeSyntax written = syntax instanceof TypeSyntax.Ref ref ? ref.type() : syntax;
        if (outerScope().isImplicitlyTyped(written)) {
            return null;
        }
        TypeSymbol type = bindType(written);
        if (type instanceof NamedType named && named.isStatic()) {
            report(BindingProblem.VARIABLE_OF_STATIC_TYPE, written.span(), type);
        }
        return type;
    }

    /** The variable of {@code out int x} or of an element of a deconstruction, whose type may be left to infer. */
    public Term declarationExpression(Span span, TypeSymbol type, Designation designation) {
        Function<TypeSymbol, Expr> finish = known -> designation instanceof Designation.Single single
                ? BoundNodes.read(define(single.name(), known), span)
                : new Expr.Discard(span, known);
        if (type != null) {
            return Term.of(finish.apply(type));
        }
        Runnable typeless = () -> report(BindingProblem.DISCARD_WITHOUT_TYPE, span);
        return pending(span, Operand.Bare.OUT_VARIABLE, typeless, finish);
    }

    public void declareLabel(Identifier name) {
        LocalScope.JumpTarget earlier = context.scope().label(name.text());
        if (earlier != null) {
            report(
                    earlier.scope() == context.scope()
                            ? BindingProblem.DUPLICATE_LABEL
                            : BindingProblem.LABEL_HIDES_LABEL,
                    name.span(),
                    name);
        }
        context.scope().declareLabel(name);
    }

    /** Makes a local {@code scoped}, which only a ref or a ref struct can be. */
    public void restrict(LocalSymbol local, Span blamed) {
        if (local.isRef() || local.type().isRefLike()) {
            local.setScoped(true);
        } else if (!local.type().isError()) {
            report(RefProblem.SCOPED_VALUE, blamed);
        }
    }

    /** As {@link #declarationExpression(Span, TypeSymbol, Designation)}, for an {@code out} argument. */
    public Term outVariable(varsharp.syntax.Expr.Declaration syntax) {
        TypeSymbol type = declaredType(syntax.type());
        if (!syntax.isScoped()) {
            return declarationExpression(syntax.span(), type, syntax.designation());
        }
        if (!(syntax.designation() instanceof Designation.Single single)) {
            Span span = syntax.span();
            report(
                    RefProblem.SCOPED_DISCARD,
                    span.file().span(span.file().text().lastIndexOf("scoped", span.start()), span.end()));
            return declarationExpression(syntax.span(), type, syntax.designation());
        }
        Function<TypeSymbol, Expr> finish = known -> {
            LocalSymbol local = define(single.name(), known);
            restrict(local, syntax.type().span());
            return BoundNodes.read(local, syntax.span());
        };
        return type != null
                ? Term.of(finish.apply(type))
                : pending(syntax.span(), Operand.Bare.OUT_VARIABLE, null, finish);
    }
}
