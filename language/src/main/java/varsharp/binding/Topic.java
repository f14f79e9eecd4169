package varsharp.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import varsharp.bound.Expr;
import varsharp.declarations.LackingPart;
import varsharp.declarations.Scope;
import varsharp.diagnostics.Diagnostic;
import varsharp.diagnostics.Problem;
import varsharp.resolution.Operand;
import varsharp.resolution.Resolver;
import varsharp.source.Span;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/**
 * One part of the binder, with the operations that all parts use.
 *
 * <p>In this package a qualified node such as {@code Expr.Unary} is bound, and a bare one such as {@code Unary} is
 * syntax.
 */
abstract class Topic {
    final Binder binder;

    Topic(Binder binder) {
        this.binder = binder;
    }

    final TypeTable types() {
        return binder.program.declarations().types();
    }

    final Resolver resolver() {
        return binder.program.resolver();
    }

    /** The names declared outside the body. */
    final Scope outerScope() {
        return binder.scope.declarations();
    }

    final FunctionContext function() {
        return binder.scope.function();
    }

    final TypeSymbol bindType(TypeSyntax syntax) {
        return binder.names.reportVariableAsType(syntax)
                ? PseudoType.ERROR
                : outerScope().bindType(syntax, binder.diagnostics);
    }

    /** Reports nothing about a type that could not be bound: that mistake has its error already. */
    final void report(Problem problem, Span span, Object... arguments) {
        if (binder.hasGivenUp()) {
            return;
        }
        for (Object argument : arguments) {
            if (argument instanceof TypeSymbol type && Types.containsError(type)) {
                return;
            }
        }
        binder.diagnostics.report(problem, span, arguments);
    }

    /** Reports a problem with a name, and points at the declaration that explains it. */
    final void reportWithDeclaration(Problem problem, Span span, Symbol declared, String remark) {
        binder.diagnostics.add(Diagnostic.of(problem, span, declared.name()).withNote(declared.span(), remark));
    }

    final void checkLacking(TypeSymbol type, LackingPart part, Span span) {
        outerScope().reportLacking(type, part, span, binder.diagnostics);
    }

    final void checkObsolete(MemberSymbol used, Span span) {
        outerScope().checkObsolete(used, span, binder.diagnostics);
    }

    /** Reports a problem for a check that then fails. */
    final boolean refuse(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return false;
    }

    final Expr error(Problem problem, Span span, Object... arguments) {
        report(problem, span, arguments);
        return Nodes.invalid(span);
    }

    /** Binds an expression that is read, leaving it open to conversion. */
    final Term operand(Syntax syntax) {
        return binder.expressions.readable(binder.expressions.term(syntax));
    }

    /** Binds an expression that is read at its own type. */
    final Expr value(Syntax syntax) {
        return natural(operand(syntax));
    }

    /** Binds an expression and converts it implicitly. */
    final Expr value(Syntax syntax, TypeSymbol target) {
        return convert(operand(syntax), target);
    }

    final Expr natural(Term term) {
        return binder.converter.atOwnType(term);
    }

    final Expr convert(Term term, TypeSymbol target) {
        return binder.converter.implicitly(term, target);
    }

    final Expr convert(Expr expr, TypeSymbol target) {
        return convert(Term.of(expr), target);
    }

    final boolean converts(Term term, TypeSymbol target) {
        return resolver().conversions().implicit(term.operand(), target).exists();
    }

    /** Stands for a failed expression, and finishes its parts so that their variables have types. */
    final Expr abandon(Span span, Term... parts) {
        List<Expr> finished = new ArrayList<>();
        for (Term part : parts) {
            finished.add(convert(part, PseudoType.ERROR));
        }
        return new Expr.Invalid(span, PseudoType.ERROR, finished);
    }

    /** A term that is finished later, in the scope that is current now. */
    final Term pending(Span span, Operand operand, Runnable reportTypeless, Function<TypeSymbol, Expr> finish) {
        LocalScope scope = binder.scope;
        return new Term.Pending(span, operand, reportTypeless, type -> binder.within(scope, () -> finish.apply(type)));
    }

    final LocalSymbol temporary(TypeSymbol type, Span span) {
        return new LocalSymbol(
                "<temporary>",
                type,
                RefKind.NONE,
                LocalKind.TEMPORARY,
                span,
                function().method());
    }

    /** Evaluates a value once, for an expression that uses it any number of times. */
    final Expr let(Expr value, Function<Expr, Expr> body) {
        return let(value, false, body);
    }

    final Expr let(Expr value, boolean asReceiver, Function<Expr, Expr> body) {
        LocalSymbol temporary = temporary(value.type(), value.span());
        binder.refSafety.standsFor(temporary, value);
        Expr result = body.apply(Nodes.read(temporary, value.span()));
        return new Expr.Let(result.span(), result.type(), temporary, value, asReceiver, result);
    }

    final Expr intLiteral(Span span, int value) {
        return new Expr.Literal(span, types().intType(), new Constant(value));
    }

    final Expr boolLiteral(Span span, boolean value) {
        return new Expr.Literal(span, types().boolType(), value ? Constant.TRUE : Constant.FALSE);
    }

    final Expr stringLiteral(Span span, String value) {
        return new Expr.Literal(span, types().stringType(), new Constant(value));
    }

    final Expr isNull(Expr operand) {
        return new Expr.IsNull(operand.span(), types().boolType(), operand);
    }
}
