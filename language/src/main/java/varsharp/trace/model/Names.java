package varsharp.trace.model;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.display.Outlines;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.Accessibility;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** What traces call types and functions. Symbols may be asked only under the program's lock, so answers are kept. */
public final class Names {
    private static final Set<String> SHRINKERS = Set.of("Clear", "Remove", "TryTake", "TryRead");

    private final Program program;
    private final boolean namesFiles;
    private final IdentityHashMap<Object, String> known = new IdentityHashMap<>();
    private final IdentityHashMap<RuntimeType, Boolean> internal = new IdentityHashMap<>();
    private final IdentityHashMap<RuntimeType, Boolean> queries = new IdentityHashMap<>();
    private final IdentityHashMap<RuntimeType, Boolean> shrinking = new IdentityHashMap<>();

    /** With several files, a line is given with its file. */
    public Names(Program program, boolean namesFiles) {
        this.namesFiles = namesFiles;
        this.program = program;
    }

    /** Whether calls of a function are shown: those of the program's own text are. */
    public static boolean isShown(MethodSymbol function) {
        if (function.isLibrary() || function.has(Trait.AUTO)) {
            return false;
        }
        return !function.isSynthesized()
                || function.has(Trait.PRIMARY)
                || function.name().equals(MethodSymbol.TOP_LEVEL_NAME)
                || function.name().equals(MethodSymbol.STATIC_CONSTRUCTOR_NAME);
    }

    /** A function's name as it stands in a sentence. */
    public static String withArticle(String function) {
        return function.startsWith("lambda at") ? "the " + function : function;
    }

    /** Such as {@code Main.count} or {@code (lambda at line 7).count}. */
    public static String qualify(String home, String variable) {
        return (home.contains(" ") && !home.endsWith(">") ? "(" + home + ")" : home) + "." + variable;
    }

    /** What follows a struct's name to name a part of it: {@code .X}, or in an inline array {@code [2]}. */
    public static String selector(String part) {
        return part.startsWith("[") ? part : "." + part;
    }

    /** Such as {@code line 7}, or {@code line 7 of Tab.cs}. */
    public String line(Span code) {
        return "line " + code.line() + (namesFiles ? " of " + code.file().shortName() : "");
    }

    /** An internal type of the library goes by the nearest that a program could name. */
    public String type(RuntimeType type) {
        return known.computeIfAbsent(
                type,
                _ -> isInternal(type)
                        ? type.ask(symbol -> nameable((NamedType) symbol).displayName())
                        : type.displayName());
    }

    /** Whether a program cannot name a type, and has not declared the iterator that it was made for. */
    public boolean isInternal(RuntimeType type) {
        return internal.computeIfAbsent(
                type,
                _ -> type.machine() != null
                        ? type.machine().method().isLibrary()
                        : type.ask(symbol -> symbol instanceof NamedType named
                                && named.isLibrary()
                                && !named.isAnonymous()
                                && !named.isDelegate()
                                && !Outlines.isPublic(named)));
    }

    /** Whether the objects of a type are sequences of an internal type, as the results of LINQ's operators are. */
    public boolean isQuery(RuntimeType type) {
        return queries.computeIfAbsent(type, _ -> isInternal(type) && isSequence(type));
    }

    public boolean isSequence(RuntimeType type) {
        return type.isSubtypeOf(program.types().library("System.Collections.IEnumerable"));
    }

    /** Whether a collection has a public way to lose its items, as a lookup or a read-only view has not. */
    public boolean canShrink(RuntimeType collection) {
        return shrinking.computeIfAbsent(
                collection,
                _ -> !isInternal(collection)
                        && collection.ask(symbol -> {
                            for (NamedType level = (NamedType) symbol; level != null; level = level.baseType()) {
                                if (level.members().stream()
                                        .anyMatch(member -> member.accessibility() == Accessibility.PUBLIC
                                                && SHRINKERS.contains(member.name()))) {
                                    return true;
                                }
                            }
                            return false;
                        }));
    }

    /** Whether one of the program's own classes gives an exception its {@code Message}. */
    public boolean overridesMessage(RuntimeType exception) {
        return exception.ask(symbol -> {
            for (NamedType level = (NamedType) symbol; !level.isLibrary(); level = level.baseType()) {
                if (level.members().stream()
                        .anyMatch(member -> member.name().equals("Message") && member.has(Trait.OVERRIDE))) {
                    return true;
                }
            }
            return false;
        });
    }

    private static NamedType nameable(NamedType type) {
        NamedType level = type;
        while (!Outlines.isPublic(level) && level.baseType() != null) {
            level = level.baseType();
        }
        return level.baseType() != null
                ? level
                : type.allInterfaces().stream()
                        .filter(Outlines::isPublic)
                        .findFirst()
                        .orElse(level);
    }

    /** A variable's type as it was declared, tuple element names included, unless that has type parameters. */
    public String type(Slot slot) {
        return known.computeIfAbsent(
                slot, _ -> program.lock().ask(() -> declaredType(slot).displayName()));
    }

    /** The name of a struct variable's field, which for a tuple may be one that the declaration gives it. */
    public String field(Slot struct, Slot field) {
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
    public String of(Symbol subject) {
        return known.computeIfAbsent(
                subject,
                _ -> program.lock()
                        .ask(() ->
                                subject instanceof MethodSymbol function ? function(function) : subject.displayName()));
    }

    /** The code of a delegate, such as {@code lambda at line 7} or {@code method Clock.Tick}. */
    public String code(MethodSymbol function) {
        return switch (function.kind()) {
            case LAMBDA -> of(function);
            case LOCAL_FUNCTION -> "local function " + of(function);
            default -> "method " + target(function);
        };
    }

    /** What a path calls a delegate, such as {@code lambda at line 7} or {@code Clock.Tick}. */
    public String target(MethodSymbol function) {
        return function.isNested() ? code(function) : of(function.containingType()) + "." + of(function);
    }

    private static TypeSymbol declaredType(Slot slot) {
        TypeSymbol declared = switch (slot.symbol()) {
            case VariableSymbol variable -> variable.type();
            case FieldSymbol field -> field.type();
            case null, default -> null;
        };
        return declared == null || declared.isOpen() ? slot.type().symbol() : declared;
    }

    private String function(MethodSymbol function) {
        String type = function.containingType().displayName();
        if (function.extensionMember() != null && function.extensionMember().isProperty()) {
            return function.name().replaceFirst("_", " ");
        }
        return switch (function.kind()) {
            case LAMBDA -> "lambda at " + line(function.span());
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
