package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.lookup.Imports;
import varsharp.lookup.Scope;
import varsharp.symbols.TypeKind;
import varsharp.syntax.Body;
import varsharp.syntax.ConstraintClause;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;
import varsharp.syntax.Modifiers;
import varsharp.syntax.Parameter;

/**
 * One declaration of a type; only a partial type has several.
 *
 * @param outer the scope around the declaration
 * @param topLevel the top-level statements, if this part exists to hold them; otherwise null
 */
public record TypePart(Member syntax, Scope outer, Body topLevel) {
    TypePart(Member syntax, Scope outer) {
        this(syntax, outer, null);
    }

    /** Adds the types among {@code members} to {@code parts}, and each namespace declaration to {@code levels}. */
    static void collect(Imports outer, List<Member> members, List<TypePart> parts, List<Imports> levels) {
        for (Member member : members) {
            if (member instanceof Member.Namespace declaration) {
                Imports level = outer;
                for (Identifier name : declaration.names()) {
                    level = level.child(
                            name.text(), name == declaration.names().getLast() ? declaration.usings() : List.of());
                    levels.add(level);
                }
                collect(level, declaration.members(), parts, levels);
            } else if (declaresType(member)) {
                parts.add(new TypePart(member, Scope.of(outer)));
            }
        }
    }

    public static boolean declaresType(Member member) {
        return member instanceof Member.Type || member instanceof Member.EnumType || member instanceof Member.Delegate;
    }

    static Member.Type emptyClass(
            Identifier name, Modifiers modifiers, List<varsharp.syntax.TypeParameter> parameters) {
        return new Member.Type(
                name.span(),
                List.of(),
                modifiers,
                Member.TypeKeyword.CLASS,
                name,
                parameters,
                null,
                null,
                List.of(),
                List.of(),
                List.of());
    }

    /** Gathers the parts of each type, and reports those that repeat a name without being partial. */
    static List<List<TypePart>> group(List<TypePart> parts, Diagnostics diagnostics) {
        List<List<TypePart>> groups = new ArrayList<>();
        Map<String, List<TypePart>> byName = new HashMap<>();
        for (TypePart part : parts) {
            List<TypePart> group = byName.get(part.key());
            if (group != null && part.isApartFrom(group.getFirst())) {
                String ownKey = part.key()
                        + (part.isFileLocal() ? part.syntax.span().file().name() : "/");
                group = byName.get(ownKey);
                if (group == null) {
                    byName.put(ownKey, new ArrayList<>(List.of(part)));
                    groups.add(byName.get(ownKey));
                    continue;
                }
            }
            if (group == null || !part.joins(group.getFirst(), diagnostics)) {
                group = new ArrayList<>();
                groups.add(group);
                byName.putIfAbsent(part.key(), group);
            }
            group.add(part);
        }
        return groups;
    }

    private String key() {

        return outer.imports().namespace().qualify(name().text()) + "`" + arity();
    }

    private boolean isFileLocal() {
        return syntax.modifiers().has(Modifier.FILE);
    }

    /** Whether a namesake is another type, because one of the two is local to a file that the other is not in. */
    private boolean isApartFrom(TypePart other) {
        return (isFileLocal() || other.isFileLocal())
                && syntax.span().file() != other.syntax.span().file();
    }

    private boolean joins(TypePart first, Diagnostics diagnostics) {
        boolean sameKind = kind() == first.kind() && isRecord() == first.isRecord() && syntax instanceof Member.Type;
        if (sameKind && (isPartial() || first.isPartial())) {
            return true;
        }
        Span span = name().span();
        if (isPartial() && first.isPartial()) {
            diagnostics.report(DeclarationProblem.PARTIAL_KINDS_DIFFER, span, name());
        } else if (outer.containingType() != null) {
            diagnostics.report(DeclarationProblem.DUPLICATE_MEMBER, span, name(), outer.containingType());
        } else {
            diagnostics.report(
                    DeclarationProblem.DUPLICATE_TYPE,
                    span,
                    name(),
                    outer.imports().namespace().displayName());
        }
        return false;
    }

    static Set<String> extensionMethodNames(Member declaration) {
        Set<String> names = new TreeSet<>();
        if (declaration instanceof Member.Type type) {
            for (Member member : type.members()) {
                if (member instanceof Member.Method method && isExtension(method)) {
                    names.add(method.name().text());
                } else if (member instanceof Member.Extension block) {
                    for (Member extension : block.members()) {
                        names.add(ExtensionBlock.nameOf(extension).text());
                    }
                }
            }
        }
        return names;
    }

    static boolean isExtension(Member.Method method) {
        return !method.parameters().isEmpty()
                && method.parameters().getFirst().modifiers().has(Modifier.THIS);
    }

    public Identifier name() {
        return switch (syntax) {
            case Member.EnumType type -> type.name();
            case Member.Delegate type -> type.name();
            default -> ((Member.Type) syntax).name();
        };
    }

    TypeKind kind() {
        if (!(syntax instanceof Member.Type type)) {
            return syntax instanceof Member.EnumType ? TypeKind.ENUM : TypeKind.DELEGATE;
        }
        return switch (type.keyword()) {
            case CLASS, RECORD_CLASS -> TypeKind.CLASS;
            case STRUCT, RECORD_STRUCT -> TypeKind.STRUCT;
            case INTERFACE -> TypeKind.INTERFACE;
        };
    }

    boolean isRecord() {
        return syntax instanceof Member.Type type
                && (type.keyword() == Member.TypeKeyword.RECORD_CLASS
                        || type.keyword() == Member.TypeKeyword.RECORD_STRUCT);
    }

    public boolean isPartial() {
        return syntax.modifiers().has(Modifier.PARTIAL);
    }

    int arity() {
        return typeParameters().size();
    }

    public List<varsharp.syntax.TypeParameter> typeParameters() {
        if (syntax instanceof Member.Delegate type) {
            return type.typeParameters();
        }
        return syntax instanceof Member.Type type ? type.typeParameters() : List.of();
    }

    public List<ConstraintClause> constraints() {
        if (syntax instanceof Member.Delegate type) {
            return type.constraints();
        }
        return syntax instanceof Member.Type type ? type.constraints() : List.of();
    }

    public List<Member.BaseType> baseTypes() {
        return syntax instanceof Member.Type type ? type.baseTypes() : List.of();
    }

    public List<Member> members() {
        return syntax instanceof Member.Type type ? type.members() : List.of();
    }

    /** The parameters of the primary constructor, or null. */
    public List<Parameter> primaryParameters() {
        return syntax instanceof Member.Type type ? type.primaryParameters() : null;
    }
}
