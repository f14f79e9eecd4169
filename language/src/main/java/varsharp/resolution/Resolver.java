package varsharp.resolution;

import varsharp.symbols.TypeTable;
import varsharp.syntax.Feature;

/** The resolution services of one compilation, which call on each other. */
public final class Resolver {
    private final int languageVersion;
    private final SpanConversions spans;
    private final Conversions conversions;
    private final Inference inference;
    private final Overloads overloads;
    private final Operators operators;

    public Resolver(TypeTable types, int languageVersion) {
        this.languageVersion = languageVersion;
        spans = new SpanConversions(languageVersion);
        conversions = new Conversions(this, types, spans);
        inference = new Inference(this, types, languageVersion >= Feature.LAMBDA_DEFAULT.version());
        Betterness betterness = new Betterness(this);
        overloads = new Overloads(this, betterness);
        operators = new Operators(conversions, betterness, types);
    }

    public Conversions conversions() {
        return conversions;
    }

    public Inference inference() {
        return inference;
    }

    public Overloads overloads() {
        return overloads;
    }

    public Operators operators() {
        return operators;
    }

    SpanConversions spans() {
        return spans;
    }

    /** Whether a {@code ref} argument may go to an {@code in} parameter. */
    boolean passesRefAsIn() {
        return languageVersion >= Feature.REF_READONLY_PARAMETER.version();
    }
}
