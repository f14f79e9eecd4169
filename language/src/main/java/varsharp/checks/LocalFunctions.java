package varsharp.checks;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import varsharp.declarations.Attributes;
import varsharp.declarations.ConstantEvaluator;
import varsharp.declarations.SignatureBinder;
import varsharp.declarations.Traits;
import varsharp.declarations.TypeParameterList;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.lookup.Scope;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberHeader;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;

/** Declares local functions and the parameters of lambdas, which unlike members are bound and checked at once. */
public final class LocalFunctions {
    private static final Set<Modifier> ALLOWED =
            Set.of(Modifier.STATIC, Modifier.ASYNC, Modifier.EXTERN, Modifier.UNSAFE);

    private LocalFunctions() {}

    /** Binds and checks the parameters of a lambda that gives each a type. */
    public static List<ParameterSymbol> declareLambdaParameters(
            Expr.Lambda syntax, Scope scope, ConstantEvaluator defaults, Diagnostics diagnostics) {
        Signature signature = new SignatureBinder(new TypeBinder(scope, diagnostics, false), defaults)
                .bind(syntax.span(), null, syntax.parameters());
        MethodSymbol lambda =
                MethodSymbol.lambda(scope.containingType(), null, syntax.arrowSpan(), Set.of(), signature);
        new ParameterChecks(lambda, scope, new AttributeChecks(diagnostics), diagnostics).check(syntax.parameters());
        return lambda.parameters();
    }

    public static MethodSymbol declare(
            Member.Method syntax,
            Scope scope,
            MethodSymbol containing,
            ConstantEvaluator defaults,
            Diagnostics diagnostics) {
        Function<List<TypeParameter>, TypeBinder> binders =
                own -> new TypeBinder(scope.withTypeParameters(own), diagnostics, false);
        // A constraint such as IComparable<T> cannot be checked while T's constraints are still being bound.
        List<TypeParameter> typeParameters = new TypeParameterList(
                        scope.types(),
                        syntax.typeParameters(),
                        syntax.constraints(),
                        own -> new TypeBinder(scope.withTypeParameters(own), diagnostics, true))
                .parameters();
        Identifier name = syntax.name();
        Signature signature = new SignatureBinder(binders.apply(typeParameters), defaults)
                .bind(name.span(), syntax.returnType(), syntax.parameters());
        Set<Trait> traits = Traits.of(syntax.modifiers());
        traits.retainAll(List.of(Trait.STATIC, Trait.ASYNC));
        MemberHeader header =
                new MemberHeader(scope.containingType(), name.text(), name.span(), Accessibility.PRIVATE, traits);
        MethodSymbol function = MethodSymbol.localFunction(header, containing, typeParameters, Lazy.of(signature));
        function.setConditions(Attributes.conditions(syntax.attributes()));
        check(function, syntax, scope, diagnostics);
        return function;
    }

    private static void check(MethodSymbol function, Member.Method syntax, Scope scope, Diagnostics diagnostics) {
        for (Modifiers.Entry entry : syntax.modifiers().entries()) {
            if (!ALLOWED.contains(entry.modifier())) {
                diagnostics.report(
                        DeclarationProblem.MODIFIER_NOT_ALLOWED,
                        entry.span(),
                        entry.modifier().keyword());
            }
        }
        if (syntax.modifiers().has(Modifier.EXTERN)) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, function.span(), "an extern function");
        } else if (syntax.body() == null) {
            diagnostics.report(DeclarationProblem.LOCAL_FUNCTION_WITHOUT_BODY, function.span(), function.name());
        }
        AttributeChecks attributes = new AttributeChecks(diagnostics);
        attributes.check(syntax.attributes(), function, scope);
        new GenericChecks(function, diagnostics)
                .check(function.typeParameters(), syntax.typeParameters(), syntax.constraints());
        new ParameterChecks(function, scope, attributes, diagnostics).check(syntax.parameters());
    }
}
