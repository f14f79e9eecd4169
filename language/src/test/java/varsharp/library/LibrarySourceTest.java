package varsharp.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import varsharp.api.Diagnostic;
import varsharp.binding.Bodies;
import varsharp.bound.Body;
import varsharp.checks.DeclarationChecks;
import varsharp.diagnostics.Diagnostics;
import varsharp.flow.FlowAnalysis;
import varsharp.runtime.Extern;
import varsharp.runtime.Mode;
import varsharp.runtime.Program;
import varsharp.symbols.Edition;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.Trait;

/** The library is bound only as programs use it, so a mistake in a rarely used member would otherwise lie hidden. */
class LibrarySourceTest {
    private static final int LANGUAGE_VERSION = 10;

    private final Diagnostics diagnostics = new Diagnostics();

    @ParameterizedTest
    @EnumSource
    void everyBodyCompiles(Edition edition) {
        Bodies bodies = new Bodies(List.of(), LANGUAGE_VERSION, edition, diagnostics);
        List<NamedType> types = DeclarationChecks.checkLibrary(bodies.declarations());
        FlowAnalysis flow = new FlowAnalysis(LANGUAGE_VERSION, bodies.unevaluatedNames());
        List<MethodSymbol> methods = bodies.declarations().methodsOf(types);
        for (MethodSymbol method : methods) {
            Body body = bodies.bind(method, diagnostics);
            if (body != null) {
                flow.check(body, diagnostics);
            }
        }
        assertThat(methods).isNotEmpty();
        assertThat(diagnostics.all()).filteredOn(Diagnostic::isError).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void everyExternOfTheCoreHasAnIntrinsic(Edition edition) {
        Bodies bodies = new Bodies(List.of(), LANGUAGE_VERSION, edition, diagnostics);
        List<NamedType> types = DeclarationChecks.checkLibrary(bodies.declarations());
        Program program = new Program(null, bodies.declarations().types(), null, List.of(), new Mode(true, false));
        List<MethodSymbol> externs = new ArrayList<>();
        for (NamedType type : types) {
            // The lowering implements Nullable and the constructors of string.
            if (type.span().file().name().startsWith("core/") && !type.isNullable()) {
                type.members().forEach(member -> addExterns(member, externs));
            }
        }
        assertThat(externs)
                .isNotEmpty()
                .filteredOn(method -> Intrinsics.find(new Extern(program, method)) == null)
                .allMatch(method -> method.name().equals(MethodSymbol.CONSTRUCTOR_NAME));
    }

    private static void addExterns(MemberSymbol member, List<MethodSymbol> externs) {
        if (member instanceof PropertySymbol property) {
            addExterns(property.getter(), externs);
            addExterns(property.setter(), externs);
        } else if (member instanceof MethodSymbol method && method.has(Trait.EXTERN)) {
            externs.add(method);
        }
    }
}
