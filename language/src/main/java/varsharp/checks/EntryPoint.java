package varsharp.checks;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/** Chooses the method that starts a program. */
public final class EntryPoint {
    private EntryPoint() {}

    /** The method that starts the program, or null. Its absence is an error only if it is {@code required}. */
    public static MethodSymbol find(List<NamedType> types, boolean required, Diagnostics diagnostics) {
        List<MethodSymbol> plain = new ArrayList<>();
        List<MethodSymbol> awaitable = new ArrayList<>();
        for (NamedType type : types) {
            MethodSymbol topLevel = type.method(MethodSymbol.TOP_LEVEL_NAME, 1);
            if (topLevel != null) {
                return topLevel;
            }
            for (MethodSymbol main : type.methods("Main")) {
                if (main.isStatic() && main.arity() == 0 && !type.isOpen() && takesArguments(main)) {
                    if (main.returnType().isVoid() || main.returnType().is(SpecialType.INT)) {
                        plain.add(main);
                    } else if (isTask(main.returnType())) {
                        awaitable.add(main);
                    }
                }
            }
        }
        List<MethodSymbol> candidates = plain.isEmpty() ? awaitable : plain;
        if (candidates.isEmpty()) {
            if (required) {
                diagnostics.report(DeclarationProblem.NO_ENTRY_POINT, null);
            }
            return null;
        }
        MethodSymbol first = candidates.getFirst();
        if (candidates.size() > 1) {
            diagnostics.add(Diagnostic.of(DeclarationProblem.SEVERAL_ENTRY_POINTS, first.span())
                    .withNote(candidates.get(1).span(), "another one is here"));
        } else if (!plain.isEmpty() && first.isAsync()) {
            diagnostics.report(DeclarationProblem.ASYNC_ENTRY_POINT, first.span());
        }
        return first;
    }

    private static boolean takesArguments(MethodSymbol main) {
        List<ParameterSymbol> parameters = main.parameters();
        return parameters.isEmpty()
                || (parameters.size() == 1
                        && !parameters.getFirst().isRef()
                        && parameters.getFirst().type() instanceof ArrayType array
                        && array.rank() == 1
                        && array.elementType().is(SpecialType.STRING));
    }

    private static boolean isTask(TypeSymbol type) {
        return type instanceof NamedType task
                && task.isLibraryType("System.Threading.Tasks.Task", task.arity())
                && (task.arity() == 0 || task.typeArguments().getFirst().is(SpecialType.INT));
    }
}
