package varsharp.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.SourceFile;
import varsharp.diagnostics.Diagnostics;

/** The places where the grammar is ambiguous. */
class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a + b * c - d                # (- (+ a (* b c)) d)
            a ?? b ?? c                  # (?? a (?? b c))
            a = b += c                   # Assignment(a Assignment(+ b c))
            a >> b > c >>> d             # (> (>> a b) (>>> c d))
            a >>= 1                      # Assignment(>> a 1)
            F(G<A, B>(7))                # Invocation(F Invocation(<G A B> 7))
            F(G < A, B > 7)              # Invocation(F (< G A) (> B 7))
            (a) - b                      # (- Parenthesized(a) b)
            (int) -b                     # Cast(int (NEGATE b))
            (a) !b                       # Cast(a (NOT b))
            (a)!.B                       # MemberAccess((SUPPRESS_NULL Parenthesized(a)) B)
            (a) with { }                 # With(Parenthesized(a) Initializer())
            x as int? ?? 0               # (?? As(x Nullable(int)) 0)
            x is int ? a : b             # Conditional(Is(x Type(int)) a b)
            c ? () => 1 : null           # Conditional(c ( => 1) null)
            c ? [1] : [..a]              # Conditional(c Collection(CollectionElement(1)) Collection(CollectionElement(true a)))
            c ? a?[1] : b                # Conditional(c ConditionalAccess(a ElementAccess(ConditionalReceiver() 1)) b)
            c ?.5 : 1                    # Conditional(c .5 1)
            a[1..^2]                     # ElementAccess(a Range(1 (FROM_END 2)))
            (a < b, c > d)               # Tuple((< a b) (> c d))
            (A<b, c> d, var e) = f       # Assignment(Tuple(Declaration(<A b c> d) Declaration(var e)) f)
            F(out var x, n: ref y)       # Invocation(F OUT Declaration(var x) n REF y)
            new int[2][,]                # ArrayCreation(Array(Array(int 2) 1) 2)
            new (int, int)[1]            # ArrayCreation(Array(Tuple(TupleElement(int) TupleElement(int)) 1) 1)
            new(a, b)                    # ObjectCreation(a b)
            async async => async         # (async => async)
            x is not null and A or > 1   # Is(x Or(And(Not(null) A) Relational(> 1)))
            x is (A) or (B)              # Is(x Or(A B))
            x is (byte)1                 # Is(x Cast(byte 1))
            x is A & b                   # (& Is(x A) b)
            x is { A.B: 1 } y            # Is(x Recursive(A B 1 y))
            x is [_, .. var rest]        # Is(x Sequence(Discard() Slice(Var(rest))))
            x switch { A when b => c }   # Switch(x SwitchArm(A b c))
            x switch { A | B => c }      # Switch(x SwitchArm((| A B) c))
            """)
    void expressions(String text, String tree) {
        assertThat(Trees.show(Trees.expression(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            A<B<C>> x;                   # LocalDeclaration(<A <B C>> Declarator(x))
            A? x = null;                 # LocalDeclaration(Nullable(A) Declarator(x null))
            a ? b() : c();               # Expression(Conditional(a Invocation(b) Invocation(c)))
            int[][,] x;                  # LocalDeclaration(Array(Array(int 2) 1) Declarator(x))
            ref readonly int x = ref y;  # LocalDeclaration(Ref(true int) Declarator(x Ref(y)))
            var (a, _) = b;              # Expression(Assignment(Declaration(var Parenthesized(a Discard())) b))
            await x;                     # Expression(Await(x))
            int async, yield, from;      # LocalDeclaration(int Declarator(async) Declarator(yield) Declarator(from))
            async Task F<T>() { }        # LocalFunction(Method(async Task F TypeParameter(T) Block()))
            using var x = y;             # UsingDeclaration(LocalDeclaration(var Declarator(x y)))
            if (a) if (b) ; else ;       # If(a If(b Empty() Empty()))
            switch (a, b) { default: }   # Switch(Tuple(a b) SwitchSection(SwitchLabel()))
            """)
    void statements(String text, String tree) {
        assertThat(Trees.show(Trees.statement(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            from x in s select x                      # Invocation(MemberAccess(s Select) (x => x))
            from x in s where (a) select x            # Invocation(MemberAccess(s Where) (x => Parenthesized(a)))
            from x in s group x by k                  # Invocation(MemberAccess(s GroupBy) (x => k))
            from x in s from y in t select z          # Invocation(MemberAccess(s SelectMany) (x => t) (x y => z))
            from x in s join y in t on a equals b into g select z # Invocation(MemberAccess(s GroupJoin) t (x => a) (y => b) (x g => z))
            from int x in s select y                  # Invocation(MemberAccess(Invocation(MemberAccess(s Cast int)) Select) (x => y))
            from x in s orderby a, b descending select x # Invocation(MemberAccess(Invocation(MemberAccess(s OrderBy) (x => a)) ThenByDescending) (x => b))
            """)
    void queries(String text, String tree) {
        assertThat(Trees.show(((Expr.Query) Trees.expression(text)).translation()))
                .isEqualTo(tree);
    }

    @Test
    void transparentIdentifiersCarryEveryRangeVariable() {
        Expr.Query query = (Expr.Query) Trees.expression("from x in s let y = 1 let z = 2 select x");
        Expr.Lambda selector = (Expr.Lambda)
                ((Expr.Invocation) query.translation()).arguments().getFirst().value();

        assertThat(selector.rangeVariables())
                .map(variable -> Trees.show(variable.access()).replaceAll("<>t\\d+", "t"))
                .containsExactly(
                        "MemberAccess(MemberAccess(t t) x)", "MemberAccess(MemberAccess(t t) y)", "MemberAccess(t z)");
    }

    @Test
    void aNestedFunctionKeepsItsYieldAndAwaitToItself() {
        Body outer = Trees.unit("IEnumerable F() { yield break; } G(async () => await x); return 1;")
                .topLevel();
        Body inner = ((Stmt.LocalFunction) outer.block().statements().getFirst())
                .method()
                .body();

        assertThat(List.of(outer.containsYield(), outer.containsAwait(), outer.returnsValue(), inner.containsYield()))
                .containsExactly(false, false, true, true);
    }

    @Test
    void libraryBodiesParseLaterToTheSameTree() {
        String text = """
                class A {
                    string P => $"{(a ? "};" : b)}" + '}' /* ; */ + new B { C = () => { return 1; } } / 2;
                    int Q { get { return @"}"".Length".Length; } set => x = value; }
                    void M() { // }
                        if (a) { b(); }
                    }
                }
                """;

        assertThat(Trees.show(library(text).members()))
                .isEqualTo(Trees.show(Trees.unit(text).members()));
    }

    @Test
    void anErrorInALibraryBodyShowsWhenTheBodyIsUsed() {
        Member.Type type = (Member.Type)
                library("class A { void M() { 1 + ; } }").members().getFirst();
        Body body = ((Member.Method) type.members().getFirst()).body();

        assertThatIllegalStateException().isThrownBy(body::block).withMessageContaining("A.cs(1,26)");
    }

    private static CompilationUnit library(String text) {
        return Parser.parse(new SourceFile("A.cs", text, true), new Diagnostics());
    }
}
