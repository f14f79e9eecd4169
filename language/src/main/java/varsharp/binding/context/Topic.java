package varsharp.binding.context;

import java.util.function.Function;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.LackingPart;
import varsharp.lookup.Scope;
import varsharp.resolution.Operand;
import varsharp.resolution.Resolver;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.symbols.VersionRule;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/**
 * One part of the binder, with the operations that all parts use.
 *
 * <p>In these packages a qualified node such as {@code Expr.Unary} is bound, and a bare one such as {@code Unary} is
 * syntax.
 */
public abstract class Topic {
    protected final BindingContext context;

    protected Topic(BindingContext context) {
        this.context = context;
    }

    protected final TypeTable types() {
        return context.program().declarations().types();
    }

    /** Whether a rule holds here. The library is written in the newest C#. */
    protected final boolean follows(VersionRule rule) {
        return outerScope().isLibrary() || rule.holdsIn(context.program().languageVersion());
    }

    protected final Resolver resolver() {
        return outerScope().isLibrary()
                ? context.program().libraryResolver()
                : context.program().resolver();
    }

    /** The names declared outside the body. */
    protected final Scope outerScope() {
        return context.scope().declarations();
    }

    protected final FunctionContext function() {
        return context.scope().function();
    }

    protected final TypeSymbol bindType(TypeSyntax syntax) {
        return reportVariableAsType(syntax) ? PseudoType.ERROR : outerScope().bindType(syntax, context.diagnostics());
    }

    /** Reports nothing about a type that could not be bound: that mistake has its error already. */
    protected final void report(Problem problem, Span span, Object... arguments) {
        if (context.hasGivenUp()) {
            return;
        }
        for (Object argument : arguments) {
            if (argument instanceof TypeSymbol type && Types.containsError(type)) {
                return;
            }
        }
        context.diagnostics().report(problem, span, arguments);
    }

    /** Reports a problem with a name, and points at the declaration that explains it. */
    protected final void reportWithDeclaration(Problem problem, Span span, Symbol declared, String remark) {
        context.diagnostics().add(Diagnostic.of(problem, span, declared.name()).withNote(declared.span(), remark));
    }

    protected final void checkLacking(TypeSymbol type, LackingPart part, Span span) {
        outerScope().reportLacking(type, part, span, context.diagnostics());
    }

    protected final void checkObsolete(MemberSymbol used, Span span) {
        outerScope().checkObsolete(used, span, context.diagnostics());
        if (!outerScope().isLibrary()) {
            context.program().treeUses().noteUse(used);
        }
    }

    /** Reports a problem for a check that then fails. */
    protected final boolean refuse(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return false;
    }

    protected final Expr error(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return BoundNodes.invalid(span);
    }

    /** The form of a user-defined operator that runs here: in a checked context, its checked partner if it has one. */
    protected final MethodSymbol inContext(MethodSymbol operator) {
        return context.scope().isChecked() ? operator.checkedForm() : operator;
    }

    protected final boolean converts(Term term, TypeSymbol target) {
        return resolver().conversions().implicit(term.operand(), target).exists();
    }

    /** A term that is finished later, in the scope that is current now. */
    protected final Term pending(
            Span span, Operand operand, Runnable reportTypeless, Function<TypeSymbol, Expr> finish) {
        LocalScope scope = context.scope();
        return new Term.Pending(span, operand, reportTypeless, type -> context.within(scope, () -> finish.apply(type)));
    }

    protected final LocalSymbol temporary(TypeSymbol type, Span span) {
        return new LocalSymbol(
                "<temporary>",
                type,
                RefKind.NONE,
                LocalKind.TEMPORARY,
                span,
                function().method());
    }

    /** Evaluates a value once, for an expression that uses it any number of times. */
    protected final Expr let(Expr value, Function<Expr, Expr> body) {
        return let(value, false, body);
    }

    protected final Expr let(Expr value, boolean asReceiver, Function<Expr, Expr> body) {
        LocalSymbol temporary = temporary(value.type(), value.span());

        Expr result = body.apply(BoundNodes.read(temporary, value.span()));
        return new Expr.Let(result.span(), result.type(), temporary, value, asReceiver, result);
    }

    protected final Expr intLiteral(Span span, int value) {
        return new Expr.Literal(span, types().intType(), new Constant(value));
    }

    protected final Expr boolLiteral(Span span, boolean value) {
        return new Expr.Literal(span, types().boolType(), value ? Constant.TRUE : Constant.FALSE);
    }

    protected final Expr stringLiteral(Span span, String value) {
        return new Expr.Literal(span, types().stringType(), new Constant(value));
    }

    protected final Expr isNull(Expr operand) {
        return new Expr.IsNull(operand.span(), types().boolType(), operand);
    }

    protected final boolean isAccessible(MethodSymbol accessor, Expr.Property use) {
        TypeSymbol through =
                use.receiver() == null || use.viaBase() ? null : use.receiver().type();
        return accessor.accessibility() == use.property().accessibility()
                || outerScope().isAccessible(accessor, through);
    }

    /** Reports, and says so, if a type starts with a name that only a variable has. */
    protected final boolean reportVariableAsType(TypeSyntax syntax) {
        if (!(syntax instanceof TypeSyntax.Named named)) {
            return false;
        }
        if (named.qualifier() != null) {
            return reportVariableAsType(named.qualifier());
        }
        String name = named.name().text();
        boolean isVariable = context.scope().scopeOf(name) != null
                && named.typeArguments().isEmpty()
                && outerScope().lookupName(name, 0, false).isMissing();
        if (isVariable) {
            report(BindingProblem.WRONG_KIND_OF_NAME, named.span(), name, "variable", "type");
        }
        return isVariable;
    }

    /** Whether an expression is a name with this text that nothing in scope declares, as {@code _} must be. */
    protected final boolean isUndeclared(Syntax syntax, String word) {
        return syntax instanceof Name name
                && name.name().is(word)
                && name.typeArguments().isEmpty()
                && context.scope().scopeOf(word) == null
                && outerScope().lookupName(word, 0, false).isMissing();
    }
}
