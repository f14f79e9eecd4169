package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

class TypeSymbolsTest {
    private static final String TYPES = "namespace N { class Outer<T> { public class Inner<U> { } } } ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int?                      | int?                    | System.Nullable`1[System.Int32]
            string?                   | string                  | System.String
            int[][,]                  | int[][,]                | System.Int32[,][]
            List<long>                | List<long>              | System.Collections.Generic.List`1[System.Int64]
            (int a, bool)             | (int a, bool)           | System.ValueTuple`2[System.Int32,System.Boolean]
            N.Outer<int>.Inner<char>  | Outer<int>.Inner<char>  | N.Outer`1+Inner`1[System.Int32,System.Char]
            """)
    void spellsTypesAsCSharpAndAsDotNet(String written, String display, String runtime) {
        TypeSymbol type =
                Declared.of(TYPES + "class Holder { " + written + " field; }").fieldType("field");
        assertThat(type.displayName()).isEqualTo(display);
        assertThat(type.runtimeName()).isEqualTo(runtime);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            List<string>    | IEnumerable<object>  | true
            List<int>       | IEnumerable<object>  | false
            List<string>    | IList<object>        | false
            string[]        | IList<object>        | true
            string[]        | object[]             | true
            int[]           | object[]             | false
            string[,]       | IList<string>        | false
            Action<object>  | Action<string>       | true
            Action<string>  | Action<object>       | false
            int             | IComparable<int>     | true
            """)
    void followsVariance(String from, String to, boolean converts) {
        Declared program = Declared.of("class Holder { " + from + " from; " + to + " to; }");
        assertThat(program.fieldType("from").isSubtypeOf(program.fieldType("to")))
                .isEqualTo(converts);
    }

    @Test
    void erasesTupleNamesAtAnyDepth() {
        Declared program = Declared.of("class Holder { List<(int a, int b)[]> named; List<(int, int)[]> plain; }");
        assertThat(program.fieldType("named")).isNotSameAs(program.fieldType("plain"));
        assertThat(program.fieldType("named").erased()).isSameAs(program.fieldType("plain"));
    }

    @Test
    void keepsLongTuplesInRest() {
        TypeTable types = Declared.of().types();
        NamedType tuple = types.tuple(Collections.nCopies(9, types.intType()));
        assertThat(tuple.tupleTypes()).hasSize(9);
        assertThat(tuple.tupleElementPath(8)).extracting(FieldSymbol::name).containsExactly("Rest", "Item2");
    }

    @Test
    void internsSubstitutedMembers() {
        Declared program = Declared.of("class Box<T> { public T Map<U>(U other) => default; }");
        NamedType box = program.type("Box");
        List<TypeSymbol> ints = List.of(program.types().intType());
        MethodSymbol map = box.construct(ints).method("Map", 1).construct(ints);
        assertThat(map.displayName()).isEqualTo("Box<int>.Map<int>(int)");
        assertThat(map.typeMap().substitute(box.method("Map", 1))).isSameAs(map);
        assertThat(map.definition()).isSameAs(box.method("Map", 1));
    }

    @Test
    void listsStorageInOrderOfDeclaration() {
        NamedType type = Declared.of(
                        "class C { int a; int B { get; } const int K = 1; event Action D; static int s = 1; int e; }")
                .type("C");
        assertThat(type.instanceFields()).extracting(FieldSymbol::name).containsExactly("a", "B", "D", "e");
        assertThat(type.staticFields()).extracting(FieldSymbol::name).containsExactly("s");
        assertThat(type.staticConstructor().isSynthesized()).isTrue();
    }

    @Test
    void countsEnumMembersOnFromTheLastValue() {
        assertThat(Declared.of("enum E { A, B = 5, C }").type("E").enumMembers())
                .extracting(member -> member.constant().value())
                .containsExactly(0, 5, 6);
    }
}
