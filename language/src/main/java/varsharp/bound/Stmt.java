package varsharp.bound;

import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.TypeSymbol;

/**
 * A bound statement. Each of a user's locals is listed in exactly one scope: a block, a loop's pass, a catch clause or
 * a switch arm. A statement with locals of its own, such as {@code for}, is wrapped in a block for them. {@code using}
 * and {@code lock} are spelled out with {@link Try}. Optional parts are null when absent.
 */
public sealed interface Stmt {
    Span span();

    /** Its locals are created on each entry. Temporaries that span statements are listed among them. */
    record Block(Span span, List<LocalSymbol> locals, List<Stmt> statements) implements Stmt {}

    /** One declarator. The initializer of a ref local is the variable that it will name. */
    record Declare(Span span, LocalSymbol local, Expr initializer) implements Stmt {}

    record Evaluate(Span span, Expr expression) implements Stmt {}

    /** Visible throughout the block that holds it directly, or throughout the switch. */
    record LocalFunction(Span span, Body function) implements Stmt {}

    record If(Span span, Expr condition, Stmt whenTrue, Stmt whenFalse) implements Stmt {}

    /**
     * {@code while}, {@code do} and {@code for}. The locals are those that the condition and the iterators declare,
     * created for each pass. {@code next} comes before the iterators.
     */
    record Loop(
            Span span,
            List<LocalSymbol> locals,
            boolean testsFirst,
            Expr condition,
            Stmt body,
            List<Stmt> iterators,
            Label next,
            Label exit)
            implements Stmt {}

    /**
     * Fills the temporary {@code source}. Then, for each item, creates the locals, runs {@code start}, which assigns
     * the iteration variables, and runs the body.
     *
     * <p>Over an array or string, {@code source} is the collection, {@code moveNext} is null, and each item arrives in
     * the temporary {@code item}. Otherwise {@code source} is the enumerator, {@code item} is null, {@code start} reads
     * {@code Current}, and {@code dispose} runs as a finally block.
     */
    record ForEach(
            Span span,
            LocalSymbol source,
            Expr sourceValue,
            Expr moveNext,
            LocalSymbol item,
            List<LocalSymbol> locals,
            Stmt start,
            Stmt body,
            Stmt dispose,
            Label next,
            Label exit)
            implements Stmt {}

    /** The patterns test the temporary {@code input}. The locals of all sections are created on entry. */
    record Switch(
            Span span, Expr operand, LocalSymbol input, List<LocalSymbol> locals, List<Section> sections, Label exit)
            implements Stmt {}

    /** {@code goto case} jumps to the label. */
    record Section(Span span, Label label, List<Case> cases, List<Stmt> statements) {}

    /** The pattern is null for {@code default}. */
    record Case(Span span, Pattern pattern, Expr guard) {}

    /** A position among the statements of a block or section; the labelled statement follows it. */
    record Labeled(Span span, Label label) implements Stmt {}

    /** {@code break}, {@code continue} and every {@code goto}. */
    record Jump(Span span, Label target) implements Stmt {}

    /** Also {@code yield break}. In a method that returns by reference, the value is a variable. */
    record Return(Span span, Expr value) implements Stmt {}

    record Yield(Span span, Expr value) implements Stmt {}

    /** Without an exception, rethrows that of the nearest catch clause. */
    record Throw(Span span, Expr exception) implements Stmt {}

    record Try(Span span, Stmt body, List<Catch> catches, Stmt finalizer) implements Stmt {}

    /** The locals are the variable and those that the filter declares. A general clause catches Exception. */
    record Catch(Span span, TypeSymbol type, LocalSymbol variable, List<LocalSymbol> locals, Expr filter, Stmt body) {}
}
