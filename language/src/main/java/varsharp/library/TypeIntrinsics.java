package varsharp.library;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** {@code System.Type}: names and kinds. A type's handle is its {@link RuntimeType}. */
final class TypeIntrinsics {
    /** In the order of {@code System.TypeCode}, which leaves out 17. */
    private static final List<String> TYPE_CODES = List.of(
            "",
            "Object",
            "DBNull",
            "Boolean",
            "Char",
            "SByte",
            "Byte",
            "Int16",
            "UInt16",
            "Int32",
            "UInt32",
            "Int64",
            "UInt64",
            "Single",
            "Double",
            "Decimal",
            "DateTime",
            "",
            "String");

    private static final String CORE_ASSEMBLY =
            "System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e";
    private static final String USER_ASSEMBLY = "program, Version=0.0.0.0, Culture=neutral, PublicKeyToken=null";

    private TypeIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "TextOf" -> Intrinsic.of(RuntimeType::name);
            case "NameOf" -> Intrinsic.of(TypeIntrinsics::simpleName);
            case "NamespaceOf" -> fact(TypeIntrinsics::namespace);
            case "FullNameOf" ->
                Intrinsic.of((RuntimeType type) ->
                        type.machine() != null ? type.name() : type.ask(TypeIntrinsics::fullName));
            case "BaseOf" -> related(program, TypeSymbol::baseType);
            case "DeclarerOf" ->
                related(program, type -> type instanceof NamedType named ? named.containingType() : null);
            case "ElementOf" -> related(program, type -> type instanceof ArrayType array ? array.elementType() : null);
            case "DefinitionOf" -> related(program, type -> ((NamedType) type).definition());
            case "ArgumentsOf" ->
                Intrinsic.of((RuntimeType type) -> Results.array(program, result, arguments(program, type)));
            case "RankOf" -> fact(type -> type instanceof ArrayType array ? array.rank() : 0);
            case "CodeOf" -> fact(TypeIntrinsics::typeCode);
            case "IsValue" -> Intrinsic.of(RuntimeType::isValueType);
            case "IsInterfaceType" -> fact(TypeSymbol::isInterface);
            case "IsAbstractType" ->
                fact(type -> type instanceof NamedType named && (named.isAbstract() || named.isStatic()));
            case "IsSealedType" ->
                fact(type -> !(type instanceof NamedType named) || named.isSealed() || named.isStatic());
            case "Accepts" -> Intrinsic.of((RuntimeType type, RuntimeType other) -> other.isSubtypeOf(type));
            case "DefaultOf" ->
                Intrinsic.of(
                        (RuntimeType type) -> program.execution().allocations().box(type, type.defaultValue()));
            default -> null;
        };
    }

    static Intrinsic fact(Function<TypeSymbol, Object> question) {
        return Intrinsic.of((RuntimeType type) -> type.ask(question));
    }

    /** Gives the {@code Type} object of another type, or null. */
    static Intrinsic related(Program program, Function<TypeSymbol, TypeSymbol> question) {
        return Intrinsic.of((RuntimeType type) -> typeObject(program, type.ask(question)));
    }

    private static Object typeObject(Program program, TypeSymbol type) {
        return type == null
                ? null
                : program.execution().identities().typeObject(program.types().of(type));
    }

    private static String simpleName(RuntimeType type) {
        return type.machine() == null
                ? type.ask(TypeSymbol::metadataName)
                : type.name().substring(type.name().lastIndexOf('+') + 1);
    }

    private static List<Object> arguments(Program program, RuntimeType type) {
        List<Object> objects = new ArrayList<>();
        for (TypeSymbol argument : type.ask(TypeIntrinsics::typeArguments)) {
            objects.add(typeObject(program, argument));
        }
        return objects;
    }

    private static List<TypeSymbol> typeArguments(TypeSymbol type) {
        return type instanceof NamedType named ? named.allTypeArguments() : List.of();
    }

    private static TypeSymbol innermost(TypeSymbol type) {
        return type instanceof ArrayType array ? innermost(array.elementType()) : type;
    }

    private static String namespace(TypeSymbol type) {
        return innermost(type) instanceof NamedType named && !named.namespace().isGlobal()
                ? named.namespace().qualifiedName()
                : null;
    }

    private static String fullName(TypeSymbol type) {
        String text = type.runtimeName();
        if (type instanceof ArrayType array) {
            return fullName(array.elementType()) + text.substring(text.lastIndexOf('['));
        }
        if (typeArguments(type).isEmpty()) {
            return text;
        }
        StringJoiner arguments = new StringJoiner("],[", "[[", "]]");
        for (TypeSymbol argument : typeArguments(type)) {
            boolean core = innermost(argument) instanceof NamedType named && named.isLibrary();
            arguments.add(fullName(argument) + ", " + (core ? CORE_ASSEMBLY : USER_ASSEMBLY));
        }
        return text.substring(0, text.indexOf('[')) + (type.isOpen() ? "" : arguments);
    }

    private static int typeCode(TypeSymbol type) {
        boolean system = type instanceof NamedType named && named.isLibraryType("System." + named.name(), 0);
        return Math.max(system ? TYPE_CODES.indexOf(type.name()) : 0, TYPE_CODES.indexOf("Object"));
    }
}
