package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** A statement. One that starts with a keyword has that keyword at the start of its span. */
public sealed interface Stmt extends Syntax {
    /** {@code { statements }}. */
    record Block(Span span, List<Stmt> statements) implements Stmt {
        public Span closeBrace() {
            return span.last(1);
        }
    }

    /** {@code ;}. */
    record Empty(Span span) implements Stmt {}

    /** {@code expression;}. Any expression parses here; binding decides whether it can be a statement. */
    record Expression(Span span, Expr expression) implements Stmt {}

    /** {@code int a = 1, b;}. The modifiers may hold CONST or SCOPED; a ref local's type is a {@link TypeSyntax.Ref}. */
    record LocalDeclaration(Span span, Modifiers modifiers, TypeSyntax type, List<Declarator> declarators)
            implements Stmt {}

    /** {@code using var x = ...;}. */
    record UsingDeclaration(Span span, boolean isAwait, LocalDeclaration declaration) implements Stmt {}

    /** A method declared in a block. */
    record LocalFunction(Span span, Member.Method method) implements Stmt {}

    /** {@code otherwise} may be null. */
    record If(Span span, Expr condition, Stmt then, Stmt otherwise) implements Stmt {}

    /** {@code switch (operand) { sections }}. */
    record Switch(Span span, Expr operand, List<SwitchSection> sections) implements Stmt {}

    /** {@code while (condition) body}. */
    record While(Span span, Expr condition, Stmt body) implements Stmt {}

    /** {@code do body while (condition);}. */
    record Do(Span span, Stmt body, Expr condition) implements Stmt {}

    /** Has a declaration (else null) or initializers, never both. The condition may be null. */
    record For(
            Span span,
            LocalDeclaration declaration,
            List<Expr> initializers,
            Expr condition,
            List<Expr> iterators,
            Stmt body)
            implements Stmt {}

    /** The variable is an {@link Expr.Declaration} ({@code int x}, {@code var (a, b)}) or an {@link Expr.Tuple}. */
    record ForEach(Span span, boolean isAwait, Span keywordSpan, Expr variable, Expr collection, Stmt body)
            implements Stmt {}

    /** {@code break;}. */
    record Break(Span span) implements Stmt {}

    /** {@code continue;}. */
    record Continue(Span span) implements Stmt {}

    /** {@code goto label;}. */
    record Goto(Span span, Identifier label) implements Stmt {}

    /** {@code goto case value;}, or with a null value {@code goto default;}. */
    record GotoCase(Span span, Expr value) implements Stmt {}

    /** {@code label: statement}. */
    record Labeled(Span span, Identifier label, Stmt statement) implements Stmt {}

    /** The value may be null. */
    record Return(Span span, Expr value) implements Stmt {}

    /** The exception is null in a rethrow. */
    record Throw(Span span, Expr exception) implements Stmt {}

    /** {@code yield return value;}. */
    record YieldReturn(Span span, Expr value) implements Stmt {}

    /** {@code yield break;}. */
    record YieldBreak(Span span) implements Stmt {}

    /** The finally block may be null. */
    record Try(Span span, Block block, List<Catch> catches, Block finallyBlock) implements Stmt {}

    /** {@code checked { }} or {@code unchecked { }}. */
    record Checked(Span span, boolean isChecked, Block block) implements Stmt {}

    /** {@code lock (target) body}. */
    record Lock(Span span, Expr target, Stmt body) implements Stmt {}

    /** {@code using (...) body}: one of the declaration and the resource is null. */
    record Using(Span span, boolean isAwait, LocalDeclaration declaration, Expr resource, Stmt body) implements Stmt {}

    /** The type, the variable and the filter may each be null. */
    record Catch(Span span, TypeSyntax type, Identifier variable, Expr filter, Block block) implements Syntax {}

    /** Labels and the statements under them. */
    record SwitchSection(Span span, List<SwitchLabel> labels, List<Stmt> statements) implements Syntax {}

    /** {@code case pattern when guard:}. The guard may be null, and the pattern is null for {@code default:}. */
    record SwitchLabel(Span span, Pattern pattern, Expr guard) implements Syntax {}
}
