package varsharp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.api.SourceFile;

/** Phases run one way: each package uses only those before it. */
class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "api",
            "numbers",
            "source",
            "diagnostics",
            "syntax",
            "symbols",
            "loading",
            "lookup",
            "declarations",
            "checks",
            "bound",
            "resolution",
            "binding",
            "flow",
            "compiler",
            "runtime",
            "display",
            "library",
            "threading",
            "nodes",
            "lowering",
            "scheduling",
            "trace",
            "explore",
            "embedding");

    private static final JavaClasses LANGUAGE = new ClassFileImporter()
            .withImportOption(place -> !place.contains("/varsharp/launcher/"))
            .importUrl(SourceFile.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        classes().should().resideInAnyPackage(packages(0, ORDER.size())).check(LANGUAGE);
    }

    @Test
    void noPackageUsesALaterOne() {
        for (int next = 1; next < ORDER.size(); next++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(next - 1, next))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(next, ORDER.size()))
                    .check(LANGUAGE);
        }
    }

    @Test
    void theTopicsOfBindingAreLayeredToo() {
        slices().matching("varsharp.binding.(*)..").should().beFreeOfCycles().check(LANGUAGE);
    }

    @Test
    void checkingNeedsNoTruffle() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(0, ORDER.indexOf("runtime")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..")
                .check(LANGUAGE);
    }

    @Test
    void contextsShareNoStaticVariable() {
        fields().that().areStatic().should().beFinal().check(LANGUAGE);
    }

    private static String[] packages(int from, int to) {
        return ORDER.subList(from, to).stream()
                .map(name -> "varsharp." + name + "..")
                .toArray(String[]::new);
    }
}
