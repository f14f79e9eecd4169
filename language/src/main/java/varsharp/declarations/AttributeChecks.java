package varsharp.declarations;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.source.Span;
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

/** Checks that the attributes of one declaration exist and suit it. Those of .NET that our library lacks are trusted. */
final class AttributeChecks {
    /** Ignoring one of these would give a wrong answer. */
    private static final Set<String> REFUSED =
            Set.of("FieldOffset", "ModuleInitializer", "InlineArray", "InterpolatedStringHandler");

    private final Symbol target;
    private final List<ParameterSymbol> parameters;
    private final Scope scope;
    private final Diagnostics diagnostics;
    private final Set<List<?>> applied = new HashSet<>();

    private AttributeChecks(Symbol target, Scope scope, Diagnostics diagnostics) {
        this.target = target;
        Symbol owner = target instanceof ParameterSymbol parameter ? parameter.owner() : target;
        this.parameters = owner instanceof MemberSymbol member ? member.parameters() : List.of();
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    /** The target is null for the attributes of a file. */
    static void check(List<Attribute> attributes, Symbol target, Scope scope, Diagnostics diagnostics) {
        if (!attributes.isEmpty() && !scope.isLibrary()) {
            AttributeChecks checks = new AttributeChecks(target, scope, diagnostics);
            for (Attribute attribute : attributes) {
                checks.check(attribute);
            }
        }
    }

    private void check(Attribute attribute) {
        String name = Attributes.shortName(attribute);
        if (REFUSED.contains(name)) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, attribute.name().span(), "the attribute '" + name + "'");
        } else if (name.equals("MethodImpl") && attribute.span().text().contains("Synchronized")) {
            diagnostics.report(Unsupported.LANGUAGE_FEATURE, attribute.span(), "a synchronized method");
        } else if (attribute.name() instanceof TypeSyntax.Named named && bindClass(named) instanceof NamedType type) {
            checkUse(attribute, type);
        }
    }

    /** Null after an error, and for an attribute of .NET that our library lacks. */
    private TypeSymbol bindClass(TypeSyntax.Named written) {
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

    private void checkUse(Attribute attribute, NamedType type) {
        Span name = attribute.name().span();
        if (type.isAbstract()) {
            diagnostics.report(DeclarationProblem.ABSTRACT_ATTRIBUTE, name, type);
            return;
        }
        String kind = attribute.target() == null
                ? kindOfTarget()
                : kindNamed(attribute.target().text());
        AttributeArguments usage = usageOf(type);
        if (!applied.add(List.of(type, kind)) && (usage == null || !usage.flag(-1, "AllowMultiple"))) {
            diagnostics.report(DeclarationProblem.REPEATED_ATTRIBUTE, name, name.text());
        } else if (usage != null && !allows(usage, kind)) {
            diagnostics.report(DeclarationProblem.MISPLACED_ATTRIBUTE, name, name.text());
        }
        // Inside a body, the arguments may name local constants, which only the body's binder knows.
        if (diagnostics == scope.declarations().diagnostics()) {
            scope.declarations().attributeUses().add(new AttributeUse(attribute, type, scope, parameters));
        }
    }

    /** The nearest {@code [AttributeUsage]} of a class and its bases, or null. */
    private static AttributeArguments usageOf(NamedType type) {
        for (NamedType level = type; level != null; level = level.baseType()) {
            for (TypePart part : SourceType.of(level).parts()) {
                Attribute usage = Attributes.find(part.syntax().attributes(), "AttributeUsage");
                if (usage != null) {
                    return new AttributeArguments(usage, part.outer().inside(level.definition()));
                }
            }
        }
        return null;
    }

    private boolean allows(AttributeArguments usage, String kind) {
        NamedType targets = scope.types().library("System.AttributeTargets");
        return !(usage.value(0, "validOn", targets) instanceof Integer allowed)
                || (allowed & (Integer) targets.field(kind).constant().value()) != 0;
    }

    /** The name of a member of {@code AttributeTargets}. */
    private String kindOfTarget() {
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
