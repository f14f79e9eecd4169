package varsharp.symbols;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Spells types and members as C# writes them and as .NET prints them. */
final class TypeNames {
    private TypeNames() {}

    static String display(TypeSymbol type) {
        return switch (type) {
            case NamedType named -> displayNamed(named);
            case ArrayType array -> displayArray(array);
            case TypeParameter _, PseudoType _ -> type.name();
        };
    }

    /** C# writes the outermost rank first, the reverse of .NET. */
    private static String displayArray(ArrayType outermost) {
        StringBuilder ranks = new StringBuilder();
        TypeSymbol type = outermost;
        while (type instanceof ArrayType array) {
            ranks.append(brackets(array));
            type = array.elementType();
        }
        return display(type) + ranks;
    }

    private static String displayNamed(NamedType type) {
        if (type.special().keyword() != null) {
            return type.special().keyword();
        }
        if (type.isNativeInteger()) {
            return type.name().equals("IntPtr") ? "nint" : "nuint";
        }
        if (type.isNullable() && !type.isDefinition()) {
            return display(type.stripNullable()) + "?";
        }
        if (type.isTuple() && type.arity() > 1) {
            return labelled(type.tupleTypes(), type.tupleNames(), new StringJoiner(", ", "(", ")"));
        }
        if (type.isInferredDelegate()) {
            return "delegate " + display(type.delegateInvoke().returnType())
                    + parameters(type.delegateInvoke(), "(", ")");
        }
        if (type.isAnonymous()) {
            List<String> names = new ArrayList<>();
            for (FieldSymbol field : type.instanceFields()) {
                names.add(field.name());
            }
            return labelled(type.typeArguments(), names, new StringJoiner(", ", "{ ", " }"));
        }
        String outer = type.containingType() == null ? "" : display(type.containingType()) + ".";
        return outer + type.name() + angled(type.typeArguments());
    }

    private static String labelled(List<TypeSymbol> types, List<String> names, StringJoiner text) {
        for (int i = 0; i < types.size(); i++) {
            text.add(display(types.get(i)) + (names.get(i) == null ? "" : " " + names.get(i)));
        }
        return text.toString();
    }

    private static String angled(List<TypeSymbol> arguments) {
        StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (TypeSymbol argument : arguments) {
            text.add(display(argument));
        }
        return text.toString();
    }

    static String display(MemberSymbol member) {
        String owner = display(member.containingType()) + ".";
        return switch (member) {
            case MethodSymbol method
            when method.associated() != null ->
                display(method.associated()) + "."
                        + method.name().substring(0, method.name().indexOf('_'));
            case MethodSymbol method ->
                (method.isNested() ? "" : owner)
                        + methodName(method)
                        + angled(method.typeArguments())
                        + parameters(method, "(", ")");
            case PropertySymbol indexer when indexer.isIndexer() -> owner + parameters(indexer, "this[", "]");
            default -> owner + member.name();
        };
    }

    private static String methodName(MethodSymbol method) {
        return switch (method.kind()) {
            case CONSTRUCTOR, STATIC_CONSTRUCTOR -> method.containingType().name();
            case FINALIZER -> "~" + method.containingType().name();
            case OPERATOR -> OperatorNames.written(method.name());
            case CONVERSION -> OperatorNames.writtenConversion(method.name()) + " " + display(method.returnType());
            default -> method.name();
        };
    }

    private static String parameters(MemberSymbol member, String open, String close) {
        StringJoiner text = new StringJoiner(", ", open, close);
        for (ParameterSymbol parameter : member.parameters()) {
            String modifier =
                    parameter.isParams() ? "params" : parameter.refKind().keyword();
            text.add((modifier.isEmpty() ? "" : modifier + " ") + display(parameter.type()));
        }
        return text.toString();
    }

    static String metadata(TypeSymbol type) {
        return switch (type) {
            case NamedType named when isCompilerMade(named) -> "<>" + named.name() + "`" + named.arity();
            case NamedType named -> filePrefix(named) + named.name() + (named.arity() == 0 ? "" : "`" + named.arity());
            case ArrayType array -> metadata(array.elementType()) + brackets(array);
            case TypeParameter _, PseudoType _ -> type.name();
        };
    }

    /** Roslyn keeps file-local types apart by their file's name and a checksum of its path. */
    private static String filePrefix(NamedType type) {
        if (!type.has(Trait.FILE_LOCAL)) {
            return "";
        }
        String path = type.span().file().name();
        String stem = path.replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", "").replaceAll("\\W", "_");
        try {
            byte[] checksum = MessageDigest.getInstance("SHA-256").digest(path.getBytes(StandardCharsets.UTF_8));
            return "<" + stem + ">F" + HexFormat.of().withUpperCase().formatHex(checksum) + "__";
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    static String runtime(TypeSymbol type) {
        if (type instanceof ArrayType array) {
            return runtime(array.elementType()) + brackets(array);
        }
        if (!(type instanceof NamedType named)) {
            return type.name();
        }
        StringJoiner arguments = new StringJoiner(",", "[", "]").setEmptyValue("");
        for (TypeSymbol argument : named.allTypeArguments()) {
            arguments.add(runtime(argument));
        }
        return runtimeDefinition(named) + arguments;
    }

    private static String runtimeDefinition(NamedType type) {
        if (isCompilerMade(type)) {
            return metadata(type);
        }
        NamedType outer = type.containingType();
        return outer == null
                ? type.namespace().qualify(metadata(type))
                : runtimeDefinition(outer) + "+" + metadata(type);
    }

    /** The library's stand-ins for types that Roslyn makes up, whose names C# cannot spell. */
    private static boolean isCompilerMade(NamedType type) {
        return type.isLibrary() && type.name().startsWith("z__");
    }

    private static String brackets(ArrayType array) {
        return "[" + ",".repeat(array.rank() - 1) + "]";
    }
}
