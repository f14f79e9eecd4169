package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.checks.DeclarationChecks;
import varsharp.checks.EntryPoint;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Scope;
import varsharp.symbols.Constant;
import varsharp.symbols.Edition;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Expr;
import varsharp.syntax.Parser;

/** A program's declarations, checked without binding any body. Only literals count as constants. */
record Declared(Declarations declarations, Diagnostics diagnostics) {
    static Declared of(String... files) {
        Diagnostics diagnostics = new Diagnostics();
        List<CompilationUnit> units = new ArrayList<>();
        for (String text : files) {
            units.add(Parser.parse(new SourceFile("file" + units.size() + ".cs", text), diagnostics));
        }
        Declarations declarations = new Declarations(
                units,
                14,
                Edition.CURRENT,
                diagnostics,
                request -> request.expression() instanceof Expr.Literal literal ? new Constant(literal.value()) : null);
        DeclarationChecks.check(declarations);
        return new Declared(declarations, diagnostics);
    }

    List<String> codes() {
        return diagnostics.all().stream().map(Diagnostic::code).toList();
    }

    MethodSymbol entryPoint() {
        return EntryPoint.find(declarations.userTypes(), true, diagnostics);
    }

    TypeTable types() {
        return declarations.types();
    }

    NamedType type(String name) {
        return declarations.userTypes().stream()
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The type of a field of the class {@code Holder}. */
    TypeSymbol fieldType(String name) {
        return type("Holder").field(name).type();
    }

    Scope scopeOf(String typeName) {
        NamedType type = type(typeName);
        return SourceType.of(type).parts().getFirst().outer().inside(type);
    }
}
