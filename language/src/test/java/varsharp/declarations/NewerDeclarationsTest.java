package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.NamedType;

/** Declarations from C# 11 and 12, with the codes that the language's documentation gives. */
class NewerDeclarationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public required int X { get; } }                       | CS9034
            class A { public required readonly int X; }                      | CS9034
            class A { public required int X { get; private set; } }          | CS9032
            public class A { internal required int X; }                      | CS9032
            class A { public static required int X; }                        | CS0106
            class A(int x) { A() { } }                                       | CS8862
            interface I { static abstract int Zero { get; } } class C : I { }                | CS0535
            struct S { ref int target; }                                     | CS9059
            class A { public static A operator checked +(A a, A b) => a; }   | CS9025
            """)
    void rejects(String text, String code) {
        assertThat(Declared.of(text).codes()).containsExactly(code);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class A { internal required int X; public required int Y { get; init; } }",
                "class A(int x) { A() : this(1) { } } class B(int y) : A(y) { }",
                "file class A { }",
                "using Point = (int X, int Y); using Row = int[]; class A { Point p; Row r; }"
            })
    void accepts(String text) {
        assertThat(Declared.of(text).codes()).isEmpty();
    }

    @Test
    void aPrimaryConstructorsParameterGetsAFieldOnlyWhenCaptured() {
        NamedType type =
                Declared.of("class A(int unused, int used) { int own; }").type("A");
        type.capture(type.primaryConstructor().parameters().get(1));
        assertThat(type.instanceFields()).extracting(FieldSymbol::name).containsExactly("used", "own");
    }
}
