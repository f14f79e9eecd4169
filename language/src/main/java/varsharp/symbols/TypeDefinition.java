package varsharp.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What all constructions of one named type share: the declaration, its indexes, and the table that interns them. */
final class TypeDefinition {
    /** Keeps explicit implementations in the index of members, under names that no lookup can ask for. */
    private static final String EXPLICIT_PREFIX = ":";

    private final TypeHeader header;
    private final TypeSource source;
    private final String qualifiedName;
    private final SpecialType special;
    private final NamedType type;
    private final Map<List<List<?>>, NamedType> constructions = new HashMap<>();
    private final Map<ParameterSymbol, FieldSymbol> captures = new HashMap<>();
    private List<TypeParameter> allTypeParameters;
    private final Map<String, List<MemberSymbol>> membersByName = new HashMap<>();
    private int membersIndexed;
    private final Map<String, List<NamedType>> nestedByName = new HashMap<>();
    private int nestedIndexed;

    TypeDefinition(TypeHeader header, TypeSource source) {
        this.header = header;
        this.source = source;
        NamedType outer = header.containingType();
        qualifiedName =
                outer == null ? header.namespace().qualify(header.name()) : outer.qualifiedName() + "." + header.name();
        boolean inSystem = header.library()
                && outer == null
                && header.namespace().qualifiedName().equals("System");
        special = inSystem ? SpecialType.ofSystemType(header.name(), header.arity()) : SpecialType.NONE;
        type = new NamedType(this, null, List.of());
    }

    TypeHeader header() {
        return header;
    }

    TypeSource source() {
        return source;
    }

    String qualifiedName() {
        return qualifiedName;
    }

    SpecialType special() {
        return special;
    }

    NamedType type() {
        return type;
    }

    boolean isGeneric() {
        return header.arity() > 0
                || (header.containingType() != null && header.containingType().isOpen());
    }

    boolean isValueTuple() {
        return header.library() && header.arity() > 0 && qualifiedName.equals(TypeTable.VALUE_TUPLE);
    }

    List<TypeParameter> allTypeParameters() {
        if (allTypeParameters == null) {
            List<TypeParameter> all = new ArrayList<>();
            for (NamedType level = type; level != null; level = level.containingType()) {
                all.addAll(0, level.typeParameters());
            }
            allTypeParameters = List.copyOf(all);
        }
        return allTypeParameters;
    }

    NamedType intern(List<TypeSymbol> arguments, List<String> elementNames) {
        if (elementNames.isEmpty() && arguments.equals(allTypeParameters())) {
            return type;
        }
        List<TypeSymbol> fixed = List.copyOf(arguments);
        List<List<?>> key = List.of(fixed, elementNames);
        NamedType constructed = constructions.get(key);
        if (constructed == null) {
            constructed = new NamedType(this, fixed, elementNames);
            constructions.put(key, constructed);
        }
        return constructed;
    }

    List<MemberSymbol> members(String name) {
        List<MemberSymbol> known = source.membersIncluding(name);
        while (membersIndexed < known.size()) {
            MemberSymbol member = known.get(membersIndexed++);
            String key = member.isExplicitImplementation() ? EXPLICIT_PREFIX + member.name() : member.name();
            membersByName.computeIfAbsent(key, absent -> new ArrayList<>()).add(member);
        }
        return membersByName.getOrDefault(name, List.of());
    }

    List<MemberSymbol> explicitImplementations(String name) {
        return members(EXPLICIT_PREFIX + name);
    }

    List<NamedType> nestedTypes(String name) {
        List<NamedType> known = source.nestedTypesIncluding(name);
        while (nestedIndexed < known.size()) {
            NamedType nested = known.get(nestedIndexed++);
            nestedByName
                    .computeIfAbsent(nested.name(), key -> new ArrayList<>())
                    .add(nested);
        }
        return nestedByName.getOrDefault(name, List.of());
    }

    List<FieldSymbol> storedFields(boolean statics) {
        List<FieldSymbol> fields = new ArrayList<>();
        if (!statics && !captures.isEmpty()) {
            for (ParameterSymbol parameter : type.primaryConstructor().parameters()) {
                if (captures.containsKey(parameter)) {
                    fields.add(captures.get(parameter));
                }
            }
        }
        for (MemberSymbol member : source.members()) {
            FieldSymbol field = member.storage();
            if (field != null && field.isStatic() == statics) {
                fields.add(field);
            }
        }
        return fields;
    }

    FieldSymbol capture(ParameterSymbol parameter) {
        FieldSymbol field = captures.get(parameter);
        if (field == null) {
            Set<Trait> traits = type.isStruct() && type.isReadOnly() ? Set.of(Trait.READONLY) : Set.of();
            MemberHeader fieldHeader =
                    new MemberHeader(type, parameter.name(), parameter.span(), Accessibility.PRIVATE, traits);
            field = new FieldSymbol(fieldHeader, Lazy.of(parameter.type()), null);
            captures.put(parameter, field);
        }
        return field;
    }

    FieldSymbol captureField(ParameterSymbol parameter) {
        return captures.get(parameter);
    }

    ParameterSymbol capturedIn(FieldSymbol field) {
        for (var capture : captures.entrySet()) {
            if (capture.getValue() == field) {
                return capture.getKey();
            }
        }
        return null;
    }
}
