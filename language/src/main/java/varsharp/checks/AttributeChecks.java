package varsharp.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Span;
import varsharp.declarations.AttributeArguments;
import varsharp.declarations.Attributes;
import varsharp.declarations.SourceType;
import varsharp.declarations.TypePart;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.lookup.Scope;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Attribute;
import varsharp.syntax.Identifier;
import varsharp.syntax.TypeSyntax;

/** Checks that attributes exist and suit their declarations. Those of .NET that our library lacks are trusted. */
final class AttributeChecks {
    /** Ignoring one of these would give a wrong answer. */
    private static final Set<String> REFUSED = Set.of("FieldOffset", "LibraryImport");

    private final Diagnostics diagnostics;
    private final List<AttributeUse> uses = new ArrayList<>();

    AttributeChecks(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** The attributes met so far whose classes are known. */
    List<AttributeUse> uses() {
        return uses;
    }

    /** The target is null for the attributes of a file. */
    void check(List<Attribute> attributes, Symbol target, Scope scope) {
        if (!attributes.isEmpty() && !scope.isLibrary()) {
            Set<List<?>> applied = new HashSet<>();
            for (Attribute attribute : attributes) {
                check(attribute, target, scope, applied);
            }
        }
    }

    private void check(Attribute attribute, Symbol target, Scope scope, Set<List<?>> applied) {
        String name = Attributes.shortName(attribute);
        if (REFUSED.contains(name)) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, attribute.name().span(), "the attribute '" + name + "'");
        } else if (name.equals("MethodImpl") && attribute.span().text().contains("Synchronized")) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, attribute.span(), "a synchronized method");
        } else if (attribute.name() instanceof TypeSyntax.Named named
                && bindClass(named, scope) instanceof NamedType type) {
            Symbol owner = target instanceof ParameterSymbol parameter ? parameter.owner() : target;
            checkUse(
                    new AttributeUse(
                            attribute,
                            type,
                            scope,
                            owner instanceof MemberSymbol member ? member.parameters() : List.of()),
                    target,
                    applied);
        }
    }

    /** Null after an error, and for an attribute of .NET that our library lacks. */
    private TypeSymbol bindClass(TypeSyntax.Named written, Scope scope) {
        Identifier longName =
                new Identifier(written.name().span(), written.name().text() + Attributes.SUFFIX);
        TypeSyntax suffixed =
                new TypeSyntax.Named(written.span(), written.qualifier(), longName, written.typeArguments());
        Diagnostics failures = new Diagnostics();
        TypeSymbol found = PseudoType.ERROR;
        for (TypeSyntax candidate : List.of(suffixed, written)) {
            TypeSymbol type = scope.bindType(candidate, failures);
            if (type.isError() && failures.all().getLast().isUnsupported()) {
                return null;
            }
            if (type.derivesFrom(scope.types().library("System.Attribute"))) {
                return type;
            }
            found = type.isError() ? found : type;
        }
        if (found.isError()) {
            diagnostics.add(failures.all().getLast());
        } else {
            diagnostics.report(DeclarationProblem.NOT_AN_ATTRIBUTE, written.span(), found);
        }
        return null;
    }

    private void checkUse(AttributeUse use, Symbol target, Set<List<?>> applied) {
        Attribute attribute = use.syntax();
        NamedType type = use.type();
        Span name = attribute.name().span();
        if (type.isAbstract()) {
            diagnostics.report(DeclarationProblem.ABSTRACT_ATTRIBUTE, name, type);
            return;
        }
        String kind = attribute.target() == null
                ? kindOf(target)
                : kindNamed(attribute.target().text());
        AttributeArguments usage = usageOf(type);
        for (TypeSymbol argument : type.typeArguments()) {
            if (argument.isOpen()) {
                diagnostics.report(DeclarationProblem.OPEN_ATTRIBUTE_ARGUMENT, name, argument);
            } else if (argument != argument.erased()) {
                diagnostics.report(DeclarationProblem.ANNOTATED_ATTRIBUTE_ARGUMENT, name, argument);
            }
        }
        if (!applied.add(List.of(type.definition(), kind)) && (usage == null || !usage.flag(-1, "AllowMultiple"))) {
            diagnostics.report(DeclarationProblem.REPEATED_ATTRIBUTE, name, name.text());
        } else if (usage != null && !allows(usage, kind)) {
            diagnostics.report(DeclarationProblem.MISPLACED_ATTRIBUTE, name, name.text());
        }
        uses.add(use);
    }

    /** The nearest {@code [AttributeUsage]} of a class and its bases, or null. */
    private static AttributeArguments usageOf(NamedType type) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            for (TypePart part : SourceType.of(level).parts()) {
                Attribute usage = Attributes.find(part.syntax().attributes(), "AttributeUsage");
                if (usage != null) {
                    return new AttributeArguments(
                            usage,
                            part.outer().inside(level.definition()),
                            SourceType.of(level).context().evaluator());
                }
            }
        }
        return null;
    }

    private static boolean allows(AttributeArguments usage, String kind) {
        NamedType targets = usage.scope().types().library("System.AttributeTargets");
        return !(usage.value(0, "validOn", targets) instanceof Integer allowed)
                || (allowed & (Integer) targets.field(kind).constant().value()) != 0;
    }

    /** The name of a member of {@code AttributeTargets}. */
    private static String kindOf(Symbol target) {
        return switch (target) {
            case NamedType type ->
                switch (type.kind()) {
                    case CLASS -> "Class";
                    case STRUCT -> "Struct";
                    case INTERFACE -> "Interface";
                    case ENUM -> "Enum";
                    case DELEGATE -> "Delegate";
                };
            case MethodSymbol method ->
                method.isConstructor() || method.kind() == MethodKind.STATIC_CONSTRUCTOR ? "Constructor" : "Method";
            case FieldSymbol _ -> "Field";
            case PropertySymbol _ -> "Property";
            case EventSymbol _ -> "Event";
            case ParameterSymbol _ -> "Parameter";
            case null, default -> "All";
        };
    }

    private static String kindNamed(String written) {
        return switch (written) {
            case "field" -> "Field";
            case "property" -> "Property";
            case "event" -> "Event";
            case "param" -> "Parameter";
            case "return" -> "ReturnValue";
            case "assembly" -> "Assembly";
            default -> "All";
        };
    }
}
