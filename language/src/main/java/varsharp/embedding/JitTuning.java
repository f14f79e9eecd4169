package varsharp.embedding;

import org.graalvm.polyglot.Context;

/** Truffle's settings for a Graal that is itself Java code and starts cold. A system property overrides each. */
final class JitTuning {
    private JitTuning() {}

    static void applyTo(Context.Builder builder) {
        // While Graal is cold its quick tier takes as long as its best, so each function is compiled once.
        set(builder, "engine.MultiTier", "false");
        // A hot loop inlines what it calls, so it gets hot before those functions do, and goes ahead of them.
        set(builder, "engine.SingleTierCompilationThreshold", "300000");
        set(builder, "engine.DynamicCompilationThresholds", "false");
        set(builder, "engine.TraversingQueueOSRBonus", "50");
        // Types are static, so this learns little, and a receiver of one more class would discard compiled code.
        set(builder, "engine.ArgumentTypeSpeculation", "false");
        // The calls that are not inlined are most of the cost of a small recursive method.
        set(builder, "compiler.InliningRecursionDepth", "4");
        // With the usual budgets, a virtual method that calls itself takes seconds to compile.
        set(builder, "compiler.InliningExpansionBudget", "4000");
        set(builder, "compiler.InliningInliningBudget", "4000");
    }

    private static void set(Context.Builder builder, String option, String value) {
        builder.option(option, System.getProperty("polyglot." + option, value));
    }
}
