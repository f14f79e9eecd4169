package varsharp.trace;

import java.util.IdentityHashMap;
import java.util.List;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** What traces call types and functions. Symbols may be asked only under the program's lock, so answers are kept. */
final class Names {
    private final Program program;
    private final IdentityHashMap<Object, String> known = new IdentityHashMap<>();

    Names(Program program) {
        this.program = program;
    }

    /** Whether calls of a function are shown: those of the program's own text are. */
    static boolean isShown(MethodSymbol function) {
        if (function.isLibrary() || function.has(Trait.AUTO)) {
            return false;
        }
        return !function.isSynthesized()
                || function.has(Trait.PRIMARY)
                || function.name().equals(MethodSymbol.TOP_LEVEL_NAME)
                || function.name().equals(MethodSymbol.STATIC_CONSTRUCTOR_NAME);
    }

    String type(RuntimeType type) {
        return known.computeIfAbsent(type, _ -> type.displayName());
    }

    /** A variable's type as it was declared, tuple element names included, unless that has type parameters. */
    String type(Slot slot) {
        return known.computeIfAbsent(slot, _ -> {
            return program.lock().ask(() -> declaredType(slot).displayName());
        });
    }

    /** The name of a struct variable's field, which for a tuple may be one that the declaration gives it. */
    String field(Slot struct, Slot field) {
        return program.lock().ask(() -> {
            if (declaredType(struct) instanceof NamedType tuple
                    && tuple.isTuple()
                    && !field.name().equals("Rest")) {
                List<String> names = tuple.tupleNames();
                if (names != null && field.index() < names.size() && names.get(field.index()) != null) {
                    return names.get(field.index());
                }
            }
            return field.name();
        });
    }

    /** A function, or the type that some statics belong to. */
    String of(Symbol subject) {
        return known.computeIfAbsent(subject, _ -> {
            return program.lock()
                    .ask(() -> subject instanceof MethodSymbol function ? function(function) : subject.displayName());
        });
    }

    /** The code of a delegate, such as {@code lambda at line 7} or {@code method Clock.Tick}. */
    String code(MethodSymbol function) {
        return switch (function.kind()) {
            case LAMBDA -> of(function);
            case LOCAL_FUNCTION -> "local function " + of(function);
            default -> "method " + of(function);
        };
    }

    private static TypeSymbol declaredType(Slot slot) {
        TypeSymbol declared = switch (slot.symbol()) {
            case VariableSymbol variable -> variable.type();
            case FieldSymbol field -> field.type();
            case null, default -> null;
        };
        return declared == null || declared.isOpen() ? slot.type().symbol() : declared;
    }

    private static String function(MethodSymbol function) {
        String type = function.containingType().displayName();
        return switch (function.kind()) {
            case LAMBDA -> "lambda at line " + function.span().line();
            case CONSTRUCTOR -> "new " + type;
            case STATIC_CONSTRUCTOR -> "static " + type;
            case FINALIZER -> "~" + type;
            case GETTER, SETTER, ADDER, REMOVER -> accessor(function);
            case OPERATOR, CONVERSION -> withoutParameters(function);
            default -> function.name().equals(MethodSymbol.TOP_LEVEL_NAME) ? "Main" : function.name();
        };
    }

    private static String accessor(MethodSymbol accessor) {
        MemberSymbol member = accessor.associated();
        String verb = switch (accessor.kind()) {
            case GETTER -> "get ";
            case SETTER -> "set ";
            case ADDER -> "add ";
            default -> "remove ";
        };
        return verb + (member.parameters().isEmpty() ? member.name() : "this[]");
    }

    private static String withoutParameters(MethodSymbol operator) {
        String full = operator.displayName();
        return full.substring(0, full.lastIndexOf('('));
    }
}
