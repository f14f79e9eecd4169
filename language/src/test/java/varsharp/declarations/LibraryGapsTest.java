package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Diagnostic;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.TypeTable;

class LibraryGapsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FileStream                       | VS1004
            System.Net.Http.HttpClient       | VS1005
            System.Reflection.Emit.OpCode    | VS1003
            dynamic                          | VS1002
            System.Xml.XmlDocument           | VS1006
            System.Numerics.Matrix4x4        | VS1006
            XmlDocument                      | CS0246
            FileStraem                       | CS0246
            System.Net.Htpp.HttpClient       | CS0234
            Environment.Nothing              | CS0426
            """)
    void tellsRealTypesFromTypos(String type, String code) {
        assertThat(Declared.of("class Holder { " + type + " field; }").codes()).containsExactly(code);
    }

    @Test
    void acceptsRealNamespacesAndAttributes() {
        assertThat(Declared.of("""
                using System.Net.Sockets;
                using System.Xml.Serialization;
                [XmlRoot("holder")] class Holder { [System.ComponentModel.DefaultValue(1)] int field; }
                """).codes()).isEmpty();
    }

    @Test
    void refusesAnImportOfAMissingTypeOnlyWhenItIsUsed() {
        String directives = "using static System.Net.Mime.MediaTypeNames; using Info = System.IO.FileInfo; ";
        assertThat(Declared.of(directives + "class Holder { }").codes()).isEmpty();
        assertThat(Declared.of(directives + "class Holder { Info field; }").codes())
                .containsExactly("VS1004");
        assertThat(Declared.of(directives + "class Holder { Image field; }").codes())
                .containsExactly("VS1005");
    }

    @Test
    void refusesOnlyTheMethodOptionThatChangesBehaviour() {
        String method =
                "using System.Runtime.CompilerServices; class A { [MethodImpl(MethodImplOptions.%s)] void M() { } }";
        assertThat(Declared.of(method.formatted("Synchronized")).codes()).containsExactly("VS1007");
        assertThat(Declared.of(method.formatted("NoInlining")).codes()).isEmpty();
    }

    @Test
    void tellsRealMembersFromTypos() {
        Declared program = Declared.of("class Holder { Type type; int[] numbers; }");
        Scope scope = program.scopeOf("Holder");
        Diagnostics out = program.diagnostics();
        assertThat(scope.reportUnsupported(program.fieldType("type"), "GetMethds", null, out))
                .isFalse();
        assertThat(scope.reportUnsupported(program.fieldType("type"), "AsParallel", null, out))
                .isFalse();
        assertThat(scope.reportUnsupported(program.fieldType("type"), "GetMethods", null, out))
                .isTrue();
        assertThat(scope.reportUnsupported(program.fieldType("numbers"), "AsQueryable", null, out))
                .isTrue();
        assertThat(program.codes()).containsExactly("VS1003", "VS1006");
    }

    @Test
    void tellsAMissingOverloadFromAWrongCall() {
        Declared program = Declared.of("class Holder { }");
        Scope scope = program.scopeOf("Holder");
        TypeTable types = program.types();
        MethodSymbol create =
                types.library("System.Activator").methods("CreateInstance").getFirst();
        Diagnostics out = program.diagnostics();
        assertThat(scope.reportUnsupportedOverload(create, List.of(types.intType(), types.intType()), null, out))
                .isFalse();
        assertThat(scope.reportUnsupportedOverload(create, List.of(types.stringType(), types.stringType()), null, out))
                .isTrue();
        assertThat(program.codes()).containsExactly("VS1003");
    }

    @Test
    void namesTheDirectiveThatIsMissing() {
        assertThat(Declared.of("class Holder { StringBuilder text; }")
                        .diagnostics()
                        .all()
                        .getFirst()
                        .notes())
                .extracting(Diagnostic.Note::message)
                .containsExactly("'using System.Text;' brings it into scope");
    }
}
