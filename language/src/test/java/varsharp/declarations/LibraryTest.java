package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import varsharp.checks.DeclarationChecks;
import varsharp.loading.DotNetNames;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Edition;
import varsharp.symbols.SpecialType;

class LibraryTest {
    @ParameterizedTest
    @EnumSource
    void indexesAreFresh(Edition edition) throws IOException {
        Path library = Path.of("src/main/resources/varsharp", edition.folder());
        assertThat(LibraryIndexer.folders(library)).isNotEmpty();
        for (Path folder : LibraryIndexer.folders(library)) {
            assertThat(Files.readString(folder.resolve("index.txt")))
                    .as(
                            "in language/, run: java -cp target/classes:target/test-classes %s %s",
                            LibraryIndexer.class.getName(), library)
                    .isEqualToNormalizingNewlines(LibraryIndexer.index(folder));
        }
    }

    @Test
    void declarationsAreSound() {
        Declared program = Declared.of();
        assertThat(DeclarationChecks.checkLibrary(program.declarations())).isNotEmpty();
        assertThat(program.diagnostics().all()).isEmpty();
    }

    @Test
    void publicTypesAreAllPartOfDotNet() {
        Declarations declarations = Declared.of().declarations();
        DotNetNames names = DotNetNames.load();
        assertThat(declarations.libraryTypes())
                .filteredOn(type -> type.containingType() == null)
                .filteredOn(type -> type.accessibility() == Accessibility.PUBLIC)
                .filteredOn(type -> !names.hasType(type.qualifiedName(), type.arity()))
                .isEmpty();
    }

    @Test
    void namingATypeDoesNotParseItsFile() {
        Declared program = Declared.of("class Holder { int count; string name; }");
        assertThat(program.fieldType("count").special()).isEqualTo(SpecialType.INT);
        assertThat(program.declarations().parsedLibraryFiles()).noneMatch(file -> file.contains("Int32"));
        assertThat(program.types().intType().field("MaxValue")).isNotNull();
        assertThat(program.declarations().parsedLibraryFiles()).anyMatch(file -> file.contains("Int32"));
    }

    @Test
    void aQueryOperatorParsesOnlyItsOwnFile() {
        Declared program = Declared.of();
        assertThat(program.types().library("System.Linq.Enumerable").members("Zip"))
                .hasSize(3);
        assertThat(program.declarations().parsedLibraryFiles())
                .filteredOn(file -> file.contains("linq"))
                .containsExactlyInAnyOrder("core/linq/Enumerable/Enumerable.cs", "core/linq/Enumerable/Zip.cs");
    }

    @Test
    void internalsAreInvisibleToPrograms() {
        assertThat(Declared.of("using static System.ArrayInterfaces;").codes()).containsExactly("CS0234");
    }

    @Test
    void aProgramsTypeHidesTheLibrarysNamesake() {
        Declared program = Declared.of(
                "using Work; class Holder { Task task; System.Random random; }",
                "namespace Work { class Task { } } namespace System { class Random { } }");
        assertThat(program.codes()).isEmpty();
        assertThat(program.fieldType("task")).isSameAs(program.type("Task"));
        assertThat(program.fieldType("random")).isSameAs(program.type("Random"));
    }
}
