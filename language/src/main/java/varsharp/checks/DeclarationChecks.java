package varsharp.checks;

import java.util.List;
import varsharp.declarations.Declarations;
import varsharp.declarations.FileAttributes;
import varsharp.declarations.SourceType;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Imports;
import varsharp.symbols.NamedType;

/** Reports the errors in declarations. Bodies are to be bound after this. */
public final class DeclarationChecks {
    private DeclarationChecks() {}

    /** Checks the program, and returns its attributes, whose arguments are yet to be bound. */
    public static List<AttributeUse> check(Declarations declarations) {
        for (Imports imports : declarations.imports()) {
            imports.resolve();
        }
        return check(declarations, declarations.userTypes());
    }

    /** Checks the whole library, and returns its types. */
    public static List<NamedType> checkLibrary(Declarations declarations) {
        List<NamedType> types = declarations.libraryTypes();
        check(declarations, types);
        return types;
    }

    private static List<AttributeUse> check(Declarations declarations, List<NamedType> types) {
        Diagnostics diagnostics = declarations.environment().diagnostics();
        AttributeChecks attributes = new AttributeChecks(diagnostics);
        for (NamedType type : types) {
            new TypeChecks(SourceType.of(type), attributes, diagnostics).check();
        }
        for (FileAttributes file : declarations.fileAttributes()) {
            attributes.check(file.attributes(), null, file.scope());
        }
        declarations.environment().runDeferredChecks();
        return attributes.uses();
    }
}
