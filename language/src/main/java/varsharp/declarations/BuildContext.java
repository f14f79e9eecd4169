package varsharp.declarations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Environment;
import varsharp.lookup.ObsoleteSymbols;
import varsharp.lookup.Scope;
import varsharp.symbols.Lazy;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Signature;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Attribute;
import varsharp.syntax.Parameter;
import varsharp.syntax.Syntax;
import varsharp.syntax.TypeSyntax;

/** What the builders of symbols share: where names are looked up, how constants are computed, and where code is kept. */
public final class BuildContext {
    private final Environment environment;
    private final ConstantEvaluator evaluator;
    private final Map<MethodSymbol, MethodSource> sources = new HashMap<>();
    private final Map<NamedType, Signature> inferredSignatures = new HashMap<>();

    BuildContext(Environment environment, ConstantEvaluator evaluator) {
        this.environment = environment;
        this.evaluator = evaluator;
    }

    Environment environment() {
        return environment;
    }

    public TypeTable types() {
        return environment.types();
    }

    Diagnostics diagnostics() {
        return environment.diagnostics();
    }

    public ConstantEvaluator evaluator() {
        return evaluator;
    }

    MethodSource source(MethodSymbol definition) {
        return sources.get(definition);
    }

    void setSource(MethodSymbol definition, MethodSource source) {
        sources.put(definition, source);
    }

    /** The signature of a delegate type that the compiler made, or null for one that is written. */
    Signature inferredSignature(NamedType delegate) {
        return inferredSignatures.get(delegate);
    }

    void setInferredSignature(NamedType delegate, Signature signature) {
        inferredSignatures.put(delegate, signature);
    }

    /** A member's signature, bound on first use. A null {@code returnType} stands for {@code void}. */
    Supplier<Signature> signature(Scope scope, Span name, TypeSyntax returnType, List<Parameter> parameters) {
        return new Lazy<>(
                () -> new SignatureBinder(scope.declarationBinder(), evaluator).bind(name, returnType, parameters));
    }

    /** Records the symbol as obsolete if its attributes say so. */
    void noteObsolete(Symbol symbol, Syntax declaration, List<Attribute> attributes, Scope scope) {
        Attribute mark = Attributes.find(attributes, "Obsolete");
        if (mark != null) {
            AttributeArguments arguments = new AttributeArguments(mark, scope, evaluator);
            environment
                    .obsolete()
                    .add(
                            symbol,
                            mark.span().to(declaration.span()),
                            () -> new ObsoleteSymbols.Mark(
                                    arguments.value(0, "message", types().stringType()), arguments.flag(1, "error")));
        }
    }
}
