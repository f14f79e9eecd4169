package varsharp.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.bound.Expr;
import varsharp.declarations.Lookup;
import varsharp.diagnostics.BindingProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.source.Span;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;
import varsharp.syntax.Expr.Base;
import varsharp.syntax.Expr.MemberAccess;
import varsharp.syntax.Expr.Name;
import varsharp.syntax.Expr.This;
import varsharp.syntax.Expr.TypeName;
import varsharp.syntax.Identifier;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** Simple names, {@code this}, {@code nameof}, and the rules on what a nested function may capture. */
final class NameBinder extends Topic {
    /** What follows a name. */
    enum Usage {
        PLAIN,
        INVOKED,
        BEFORE_DOT
    }

    private record Mention(Span span, Symbol symbol) {}

    private final Set<Expr> rangeVariableUses = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final List<Mention> mentions = new ArrayList<>();
    private boolean inNameof;

    NameBinder(Binder binder) {
        super(binder);
    }

    Term bind(Name syntax, Usage usage) {
        String name = syntax.name().text();
        LocalScope holder = binder.scope.scopeOf(name);
        if (holder != null && (syntax.typeArguments().isEmpty() || holder.symbol(name) instanceof MethodSymbol)) {
            return bindLocal(syntax, holder, usage);
        }
        Lookup lookup = outerScope().lookupName(name, syntax.typeArguments().size(), usage == Usage.INVOKED);
        ParameterSymbol primary = primaryParameter(name, lookup);
        if (primary != null) {
            return orItsType(syntax, primary.type(), usage, () -> Term.of(capturePrimary(syntax.span(), primary)));
        }
        if (!lookup.isFound()) {
            reportNotFound(syntax, lookup, holder != null);
            return Term.of(Nodes.invalid(syntax.span()));
        }
        Receiver receiver = new Receiver.Implicit(lookup.owner());
        Supplier<Term> member =
                () -> binder.members.found(syntax.span(), syntax.name(), syntax.typeArguments(), receiver, lookup);
        return !lookup.isMethodGroup() && lookup.symbol() instanceof MemberSymbol symbol
                ? orItsType(syntax, symbol.type(), usage, member)
                : member.get();
    }

    private void reportNotFound(Name syntax, Lookup lookup, boolean isLocal) {
        String name = syntax.name().text();
        if (isLocal) {
            report(BindingProblem.VARIABLE_WITH_TYPE_ARGUMENTS, syntax.span(), name);
        } else if (!lookup.isMissing()) {
            lookup.report(syntax.span(), binder.diagnostics);
        } else if (name.equals("Finalize") && hasThis()) {
            report(BindingProblem.FINALIZER_CALLED, syntax.span());
        } else if (binder.locals.latest(name) != null) {
            reportWithDeclaration(
                    BindingProblem.NAME_NOT_FOUND,
                    syntax.span(),
                    binder.locals.latest(name),
                    "the scope of this declaration has ended");
        } else if (binder.program.isTopLevelName(name)) {
            report(BindingProblem.TOP_LEVEL_NAME_ELSEWHERE, syntax.span(), name);
        } else if (!outerScope().reportUnsupported(null, name, syntax.span(), binder.diagnostics)) {
            report(BindingProblem.NAME_NOT_FOUND, syntax.span(), name);
        }
    }

    /** Reports, and says so, if a type starts with a name that only a variable has. */
    boolean reportVariableAsType(TypeSyntax syntax) {
        if (!(syntax instanceof TypeSyntax.Named named)) {
            return false;
        }
        if (named.qualifier() != null) {
            return reportVariableAsType(named.qualifier());
        }
        String name = named.name().text();
        boolean isVariable = binder.scope.scopeOf(name) != null
                && named.typeArguments().isEmpty()
                && outerScope().lookupName(name, 0, false).isMissing();
        if (isVariable) {
            report(BindingProblem.WRONG_KIND_OF_NAME, named.span(), name, "variable", "type");
        }
        return isVariable;
    }

    /** Whether an expression is a name with this text that nothing in scope declares, as {@code _} must be. */
    boolean isUndeclared(Syntax syntax, String word) {
        return syntax instanceof Name name
                && name.name().is(word)
                && name.typeArguments().isEmpty()
                && binder.scope.scopeOf(word) == null
                && outerScope().lookupName(word, 0, false).isMissing();
    }

    private Term orItsType(Name syntax, TypeSymbol type, Usage usage, Supplier<Term> value) {
        if (usage == Usage.BEFORE_DOT
                && type != null
                && type.name().equals(syntax.name().text())) {
            TypeSyntax asType = new TypeSyntax.Named(syntax.span(), null, syntax.name(), List.of());
            if (outerScope().bindNamespaceOrType(asType, new Diagnostics()) == type) {
                return new Term.TypeOrValue(syntax.span(), type, value);
            }
        }
        return value.get();
    }

    private Term bindLocal(Name syntax, LocalScope holder, Usage usage) {
        Span span = syntax.span();
        Symbol symbol = holder.symbol(syntax.name().text());
        mention(span, symbol);
        return switch (symbol) {
            case VariableSymbol variable ->
                orItsType(syntax, variable.type(), usage, () -> Term.of(variable(span, variable, holder.function())));
            case MethodSymbol function -> {
                if (!function.isStatic()) {
                    checkStaticCapture(span, function.name(), holder.function());
                }
                yield binder.members.methods(
                        span, syntax.name(), syntax.typeArguments(), new Receiver.Implicit(null), List.of(function));
            }
            case null, default ->
                Term.of(rangeVariable(value(holder.rangeVariable(syntax.name().text())), span));
        };
    }

    private Expr rangeVariable(Expr access, Span span) {
        Expr use = access instanceof Expr.Property carried
                ? Nodes.property(span, carried.receiver(), carried.property())
                : access;
        rangeVariableUses.add(use);
        return use;
    }

    boolean isRangeVariable(Expr expr) {
        return rangeVariableUses.contains(expr);
    }

    private Expr variable(Span span, VariableSymbol variable, FunctionContext owner) {
        if (variable instanceof LocalSymbol local) {
            if (local.isConst() && local.type() == null) {
                binder.locals.evaluateEarly(local);
            }
            if (span.start() < local.span().start() || local.type() == null) {
                // Whether it is read or written, one error is enough for this local.
                return Nodes.invalid(
                        span,
                        Nodes.assign(
                                span, new Expr.Variable(span, PseudoType.ERROR, local), usedTooEarly(span, local)));
            }
            if (local.isConst()) {
                return binder.constants.local(span, local);
            }
        }
        if (owner != function() && !inNameof) {
            checkCapture(span, variable, owner);
        }
        Expr use = Nodes.read(variable, span);
        return owner.isQueryClause() && variable instanceof ParameterSymbol ? rangeVariable(use, span) : use;
    }

    private Expr usedTooEarly(Span span, LocalSymbol local) {
        if (span.start() > local.span().start()) {
            if (binder.diagnostics.hasErrors() && local.kind() == LocalKind.PATTERN) {
                return Nodes.invalid(span);
            }
            if (local.kind() == LocalKind.OUT_VARIABLE) {
                return error(BindingProblem.OUT_VARIABLE_IN_OWN_CALL, span, local);
            }
        } else {
            Lookup hidden = outerScope().lookupName(local.name(), 0, false);
            if (hidden.isFound() && !hidden.isMethodGroup() && hidden.symbol() instanceof FieldSymbol field) {
                return error(BindingProblem.LOCAL_BEFORE_DECLARATION_HIDES_FIELD, span, local, field);
            }
        }
        reportWithDeclaration(BindingProblem.LOCAL_BEFORE_DECLARATION, span, local, "it is declared here");
        return Nodes.invalid(span);
    }

    private void checkCapture(Span span, VariableSymbol variable, FunctionContext owner) {
        boolean byRef = variable.isRef() || variable.type().isRefLike();
        if (byRef && variable instanceof LocalSymbol) {
            report(BindingProblem.REF_LOCAL_CAPTURED, span, variable);
        } else if (variable.isRef()) {
            report(
                    BindingProblem.REF_PARAMETER_CAPTURED,
                    span,
                    variable,
                    variable.refKind().keyword());
        } else if (byRef) {
            report(BindingProblem.REF_STRUCT_PARAMETER_CAPTURED, span, variable);
        } else {
            checkStaticCapture(span, variable.name(), owner);
        }
    }

    private void checkStaticCapture(Span span, String name, FunctionContext owner) {
        FunctionContext barrier = staticFunctionInside(owner);
        if (barrier != null && !inNameof) {
            report(
                    barrier.isLambda()
                            ? BindingProblem.STATIC_LAMBDA_CAPTURES
                            : BindingProblem.STATIC_FUNCTION_CAPTURES,
                    span,
                    name);
        }
    }

    /** The innermost static lambda or local function between here and an enclosing function, or null. */
    private FunctionContext staticFunctionInside(FunctionContext owner) {
        for (FunctionContext inner = function(); inner != owner && inner.parent() != null; inner = inner.parent()) {
            if (inner.method().isStatic()) {
                return inner;
            }
        }
        return null;
    }

    boolean hasThis() {
        return binder.member != null && !binder.member.isStatic() && binder.phase == Binder.Phase.BODY;
    }

    boolean isInNameof() {
        return inNameof;
    }

    Expr explicitThis(Span span) {
        if (hasThis()) {
            return self(span);
        }
        return isInStaticMember()
                ? error(BindingProblem.THIS_IN_STATIC, span)
                : error(BindingProblem.THIS_UNAVAILABLE, span);
    }

    /** The {@code this} that {@code base} stands for. */
    Expr base(Span span) {
        if (hasThis()) {
            return binder.member.containingType().baseType() == null
                    ? error(BindingProblem.NO_BASE_CLASS, span)
                    : self(span);
        }
        return isInStaticMember()
                ? error(BindingProblem.BASE_IN_STATIC, span)
                : error(BindingProblem.BASE_UNAVAILABLE, span);
    }

    private boolean isInStaticMember() {
        return binder.member == null || binder.member.isStatic();
    }

    /** The receiver of an instance member that is named without one. */
    Expr implicitThis(Span span, MemberSymbol member, NamedType owner) {
        boolean ownMember = owner != null
                && owner.definition() == outerScope().containingType().definition();
        if (ownMember && hasThis()) {
            return self(span);
        }
        if (inNameof) {
            return new Expr.Default(span, member.containingType());
        }
        return ownMember && binder.phase == Binder.Phase.FIELD_INITIALIZER
                ? error(BindingProblem.INSTANCE_MEMBER_IN_INITIALIZER, span, member)
                : error(BindingProblem.INSTANCE_REQUIRED, span, member.definition());
    }

    private Expr self(Span span) {
        if (function().parent() != null && !inNameof) {
            FunctionContext barrier = staticFunctionInside(null);
            if (barrier != null) {
                report(
                        barrier.isLambda()
                                ? BindingProblem.STATIC_LAMBDA_CAPTURES_THIS
                                : BindingProblem.STATIC_FUNCTION_CAPTURES_THIS,
                        span);
            } else if (binder.member.containingType().isValueType()) {
                report(BindingProblem.STRUCT_THIS_CAPTURED, span);
            }
        }
        return Nodes.read(binder.member.thisParameter(), span);
    }

    /** The primary constructor's parameter that a name means in a member's body, where members hide it; or null. */
    private ParameterSymbol primaryParameter(String name, Lookup lookup) {
        NamedType type = outerScope().containingType();
        if (type == null || type.isLibrary() || type.isRecord() || (lookup.isFound() && lookup.owner() == type)) {
            return null;
        }
        MethodSymbol constructor = binder.member == null ? null : type.primaryConstructor();
        if (constructor != null) {
            for (ParameterSymbol parameter : constructor.parameters()) {
                if (parameter.name().equals(name)) {
                    return parameter;
                }
            }
        }
        return null;
    }

    private Expr capturePrimary(Span span, ParameterSymbol parameter) {
        if (inNameof) {
            return new Expr.Default(span, parameter.type());
        }
        if (!hasThis() || binder.member.isConstructor()) {
            return error(BindingProblem.PRIMARY_PARAMETER_UNAVAILABLE, span, parameter);
        }
        if (parameter.isRef()) {
            return error(
                    BindingProblem.PRIMARY_REF_PARAMETER_CAPTURED,
                    span,
                    parameter,
                    parameter.refKind().keyword());
        }
        if (parameter.type().isRefLike()) {
            return error(BindingProblem.PRIMARY_REF_STRUCT_CAPTURED, span, parameter);
        }
        return Nodes.field(span, self(span), binder.member.containingType().capture(parameter));
    }

    Expr nameof(Span span, Syntax argument) {
        boolean saved = inNameof;
        inNameof = true;
        Term term = binder.expressions.term(argument);
        inNameof = saved;
        markUnevaluated(span);
        Identifier last = switch (argument) {
            case Name name -> name.name();
            case MemberAccess access -> access.name();
            default -> null;
        };
        if (last == null) {
            report(BindingProblem.NO_NAME, argument.span());
            return abandon(span, binder.expressions.asValue(term));
        }
        if (term instanceof Term.Methods group
                && !group.operand().typeArguments().isEmpty()) {
            return error(BindingProblem.NAME_OF_CONSTRUCTED_METHOD, argument.span());
        }
        for (Syntax part = argument; part instanceof MemberAccess access; part = access.target()) {
            if (!isNamePart(access.target())) {
                return error(BindingProblem.NAME_OF_COMPUTED, access.target().span());
            }
        }
        return stringLiteral(span, last.text());
    }

    private static boolean isNamePart(Syntax syntax) {
        return switch (syntax) {
            case Name _, MemberAccess _, TypeName _, This _, Base _ -> true;
            default -> false;
        };
    }

    void mention(Span span, Symbol symbol) {
        if (symbol != null && !span.file().isLibrary()) {
            mentions.add(new Mention(span, symbol));
        }
    }

    /** Notes the names in an expression that was just bound and leaves no trace in the tree. */
    void markUnevaluated(Span expression) {
        while (!mentions.isEmpty() && expression.contains(mentions.getLast().span())) {
            binder.program.unevaluatedNames().add(mentions.removeLast().symbol());
        }
    }
}
