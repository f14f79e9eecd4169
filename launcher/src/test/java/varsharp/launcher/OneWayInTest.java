package varsharp.launcher;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The launcher stands on the API alone, so whatever it does an embedder can do. */
class OneWayInTest {
    private static final JavaClasses LAUNCHER = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void usesNothingOfTheLanguageButItsApi() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("varsharp..")
                        .and(resideOutsideOfPackages("varsharp.api", "varsharp.launcher..")))
                .check(LAUNCHER);
    }

    /** Packaging copies Truffle's native libraries into the archive. */
    @Test
    void leavesTruffleToTheLanguage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("varsharp.launcher.packaging")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.oracle.truffle..", "org.graalvm..")
                .check(LAUNCHER);
    }
}
