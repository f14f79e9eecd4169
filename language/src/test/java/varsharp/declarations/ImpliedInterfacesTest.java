package varsharp.declarations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import varsharp.symbols.Implementations;
import varsharp.symbols.ImpliedInterfaces;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;

class ImpliedInterfacesTest {
    /** The checks of declarations do not see these interfaces, so a gap would show only when a program fell into it. */
    @Test
    void everyMemberIsImplemented() {
        Declared program = Declared.of();
        NamedType parsable =
                program.types().generic("System.IParsable", program.types().intType());
        List<NamedType> types = program.declarations().libraryTypes().stream()
                .filter(type -> ImpliedInterfaces.nameFor(type) != null)
                .toList();
        List<String> missing = new ArrayList<>();
        for (NamedType type : types) {
            for (NamedType implied : type.interfacesLike(parsable)) {
                for (MemberSymbol member : implied.members()) {
                    for (MethodSymbol method :
                            member instanceof MethodSymbol itself ? List.of(itself) : member.accessors()) {
                        // A simple type's operators are the language's own, and no members.
                        boolean isBuiltIn = method.kind() == MethodKind.OPERATOR
                                && type.special().isNumeric();
                        if (method.isAbstract()
                                && !isBuiltIn
                                && Implementations.declaredImplementation(type, method) == null) {
                            missing.add(type + ": " + method);
                        }
                    }
                }
            }
        }
        assertThat(types).hasSizeGreaterThan(20);
        assertThat(missing).isEmpty();
    }

    @Test
    void anOrdinaryQuestionAboutANumberDoesNotReadThem() {
        Declared program = Declared.of("class Box<T> where T : IComparable<T> { } class Holder { Box<int> box; }");
        assertThat(program.codes()).isEmpty();
        assertThat(program.declarations().parsedLibraryFiles())
                .anyMatch(file -> file.contains("Int32"))
                .noneMatch(file -> file.contains("generic/") || file.contains("Implied"));
    }
}
