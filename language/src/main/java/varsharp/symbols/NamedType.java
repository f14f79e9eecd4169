package varsharp.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Span;

/**
 * A class, struct, interface, enum or delegate. A generic definition is also the type constructed from its own type
 * parameters, which is the type of {@code this} inside it.
 */
public final class NamedType extends TypeSymbol {
    private final TypeDefinition shared;
    private final List<TypeSymbol> arguments;
    private final List<String> elementNames;
    private final boolean open;
    private final Map<MemberSymbol, MemberSymbol> substitutedMembers = new HashMap<>();
    private TypeMap typeMap;
    private NamedType erased;
    private List<NamedType> allInterfaces;

    /** Makes a definition when {@code arguments} is null. */
    NamedType(TypeDefinition shared, List<TypeSymbol> arguments, List<String> elementNames) {
        this.shared = shared;
        this.arguments = arguments;
        this.elementNames = elementNames;
        this.open = arguments == null ? shared.isGeneric() : anyOpen(arguments);
    }

    public static NamedType define(TypeHeader header, TypeSource source) {
        return new TypeDefinition(header, source).type();
    }

    private static boolean anyOpen(List<TypeSymbol> types) {
        for (TypeSymbol type : types) {
            if (type.isOpen()) {
                return true;
            }
        }
        return false;
    }

    public NamedType definition() {
        return shared.type();
    }

    public boolean isDefinition() {
        return arguments == null;
    }

    /** The declaration behind this type. */
    public TypeSource source() {
        return shared.source();
    }

    @Override
    public String name() {
        return shared.header().name();
    }

    /** Such as {@code System.Collections.Generic.List} or {@code Shop.Outer.Inner}. */
    public String qualifiedName() {
        return shared.qualifiedName();
    }

    /** Whether this is, or is constructed from, the library's type of that qualified name and arity. */
    public boolean isLibraryType(String qualifiedName, int arity) {
        return isLibrary() && arity() == arity && qualifiedName().equals(qualifiedName);
    }

    public NamespaceSymbol namespace() {
        return shared.header().namespace();
    }

    /** The enclosing type with its type arguments, or null. */
    public NamedType containingType() {
        NamedType outer = shared.header().containingType();
        return outer == null || isDefinition() ? outer : typeMap().substitute(outer);
    }

    @Override
    public Span span() {
        return source().span();
    }

    public TypeKind kind() {
        return shared.header().kind();
    }

    @Override
    boolean hasKind(TypeKind kind) {
        return kind() == kind;
    }

    @Override
    public SpecialType special() {
        return shared.special();
    }

    public Accessibility accessibility() {
        return source().accessibility();
    }

    public boolean has(Trait trait) {
        return source().traits().contains(trait);
    }

    public boolean isLibrary() {
        return shared.header().library();
    }

    public boolean isStatic() {
        return has(Trait.STATIC);
    }

    public boolean isAbstract() {
        return isInterface() || has(Trait.ABSTRACT);
    }

    public boolean isSealed() {
        return isValueType() || isDelegate() || has(Trait.SEALED);
    }

    public boolean isReadOnly() {
        return isEnum() || special().isSimple() || has(Trait.READONLY);
    }

    public boolean isRecord() {
        return has(Trait.RECORD);
    }

    public boolean isAnonymous() {
        return name().startsWith(TypeTable.ANONYMOUS_PREFIX);
    }

    /** Whether this is a delegate type that the compiler made for a lambda or method group. */
    public boolean isInferredDelegate() {
        return name().startsWith(TypeTable.INFERRED_DELEGATE_PREFIX);
    }

    public boolean isFlags() {
        return has(Trait.FLAGS);
    }

    @Override
    public boolean isRefLike() {
        return isStruct() && special() == SpecialType.NONE && has(Trait.REF_LIKE);
    }

    @Override
    public boolean isReferenceType() {
        return !isStruct() && !isEnum();
    }

    @Override
    public boolean isValueType() {
        return !isReferenceType() && !isVoid();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    public int arity() {
        return shared.header().arity();
    }

    public List<TypeParameter> typeParameters() {
        return arity() == 0 ? List.of() : source().typeParameters();
    }

    /** The arguments for this type's own type parameters. */
    public List<TypeSymbol> typeArguments() {
        List<TypeSymbol> all = allTypeArguments();
        return all.subList(all.size() - arity(), all.size());
    }

    /** The type arguments of the enclosing types, outermost first, and then this type's own. */
    public List<TypeSymbol> allTypeArguments() {
        return isDefinition() ? Collections.unmodifiableList(shared.allTypeParameters()) : arguments;
    }

    /** Takes the definition's type parameters, those of enclosing types included, to this type's arguments. */
    public TypeMap typeMap() {
        if (typeMap == null) {
            typeMap = isDefinition() ? TypeMap.EMPTY : TypeMap.of(shared.allTypeParameters(), arguments);
        }
        return typeMap;
    }

    /** This type with other arguments for its own type parameters; the enclosing type stays as it is. */
    public NamedType construct(List<? extends TypeSymbol> typeArguments) {
        List<TypeSymbol> all = allTypeArguments();
        List<TypeSymbol> replaced = new ArrayList<>(all.subList(0, all.size() - arity()));
        replaced.addAll(typeArguments);
        return shared.intern(replaced, List.of());
    }

    NamedType withAllTypeArguments(List<TypeSymbol> all) {
        return shared.intern(all, elementNames);
    }

    @Override
    public NamedType erased() {
        if (erased == null) {
            erased = isDefinition() ? this : shared.intern(TypeMap.erase(arguments), List.of());
        }
        return erased;
    }

    @Override
    public TypeSymbol stripNullable() {
        return isNullable() ? allTypeArguments().getFirst() : this;
    }

    @Override
    public TypeSymbol stripEnum() {
        return isEnum() ? enumUnderlyingType() : this;
    }

    /** Null unless this is an enum. */
    public NamedType enumUnderlyingType() {
        return isEnum() ? source().enumUnderlyingType() : null;
    }

    @Override
    public boolean isTuple() {
        return shared.isValueTuple()
                && (arity() <= TypeTable.TUPLE_WIDTH
                        || typeArguments().getLast().isTuple());
    }

    /** The element types of a tuple, those kept in {@code Rest} included. */
    public List<TypeSymbol> tupleTypes() {
        if (arity() <= TypeTable.TUPLE_WIDTH) {
            return typeArguments();
        }
        List<TypeSymbol> types = new ArrayList<>(typeArguments().subList(0, TypeTable.TUPLE_WIDTH));
        types.addAll(((NamedType) typeArguments().getLast()).tupleTypes());
        return types;
    }

    /** One name for each element of a tuple, null where an element has none. */
    public List<String> tupleNames() {
        return elementNames.isEmpty() ? Collections.nCopies(tupleTypes().size(), null) : elementNames;
    }

    /** This tuple with other element names, null standing for no name. */
    public NamedType withTupleNames(List<String> names) {
        boolean named = Collections.frequency(names, null) < names.size();
        return shared.intern(
                allTypeArguments(), named ? Collections.unmodifiableList(new ArrayList<>(names)) : List.of());
    }

    /** The fields that lead to a tuple's element, counted from 0: any number of {@code Rest}, then an {@code Item}. */
    public List<FieldSymbol> tupleElementPath(int index) {
        if (index < TypeTable.TUPLE_WIDTH) {
            return List.of(field("Item" + (index + 1)));
        }
        FieldSymbol rest = field("Rest");
        List<FieldSymbol> path = new ArrayList<>(List.of(rest));
        path.addAll(((NamedType) rest.type()).tupleElementPath(index - TypeTable.TUPLE_WIDTH));
        return path;
    }

    @Override
    public NamedType baseType() {
        NamedType base = source().baseType();
        return base == null ? null : typeMap().substitute(base);
    }

    /** The interfaces that the declaration itself lists. */
    public List<NamedType> interfaces() {
        List<NamedType> listed = new ArrayList<>();
        for (NamedType declared : source().interfaces()) {
            listed.add(typeMap().substitute(declared));
        }
        return listed;
    }

    @Override
    public List<NamedType> allInterfaces() {
        if (allInterfaces == null) {
            Set<NamedType> found = new LinkedHashSet<>();
            for (NamedType listed : interfaces()) {
                found.add(listed);
                found.addAll(listed.allInterfaces());
            }
            if (baseType() != null) {
                found.addAll(baseType().allInterfaces());
            }
            allInterfaces = List.copyOf(found);
        }
        return allInterfaces;
    }

    @Override
    public List<NamedType> interfacesLike(NamedType wanted) {
        NamedType implied = ImpliedInterfaces.mayBeImplied(wanted) ? source().impliedInterface() : null;
        if (implied == null) {
            return allInterfaces();
        }
        List<NamedType> all = new ArrayList<>(implied.allInterfaces());
        all.add(implied);
        return all;
    }

    /** The types of that name declared directly in this one. */
    public List<NamedType> nestedTypes(String name) {
        List<NamedType> found = new ArrayList<>(0);
        for (NamedType nested : shared.nestedTypes(name)) {
            found.add(typeMap().substitute(nested));
        }
        return found;
    }

    /** The members declared in this type, in order, without accessors, backing fields and nested types. */
    public List<MemberSymbol> members() {
        return adopt(source().members(), MemberSymbol.class);
    }

    /** The methods and accessors declared in this type. */
    public List<MethodSymbol> functions() {
        List<MethodSymbol> functions = new ArrayList<>();
        for (MemberSymbol member : members()) {
            functions.addAll(member instanceof MethodSymbol method ? List.of(method) : member.accessors());
        }
        return functions;
    }

    /** The members of that name declared in this type; explicit interface implementations have no name here. */
    public List<MemberSymbol> members(String name) {
        return adopt(shared.members(name), MemberSymbol.class);
    }

    /** This type's explicit implementations of interface members of that name. */
    public List<MemberSymbol> explicitImplementations(String name) {
        return adopt(shared.explicitImplementations(name), MemberSymbol.class);
    }

    /** The methods of that name declared in this type. Operators go by their .NET names, such as op_Addition. */
    public List<MethodSymbol> methods(String name) {
        return adopt(shared.members(name), MethodSymbol.class);
    }

    /** The first method of that name and number of parameters declared in this type, or null. */
    public MethodSymbol method(String name, int parameterCount) {
        for (MethodSymbol method : methods(name)) {
            if (method.parameters().size() == parameterCount) {
                return method;
            }
        }
        return null;
    }

    /** The field of that name declared in this type, or null. */
    public FieldSymbol field(String name) {
        return firstOrNull(adopt(shared.members(name), FieldSymbol.class));
    }

    /** The property of that name declared in this type, or null. */
    public PropertySymbol property(String name) {
        return firstOrNull(adopt(shared.members(name), PropertySymbol.class));
    }

    /** The instance constructors. A class gets a default one; a struct's implicit one is not listed. */
    public List<MethodSymbol> constructors() {
        return methods(MethodSymbol.CONSTRUCTOR_NAME);
    }

    /** The constructor whose parameters follow the type's name, or null. */
    public MethodSymbol primaryConstructor() {
        for (MethodSymbol constructor : constructors()) {
            if (constructor.has(Trait.PRIMARY)) {
                return constructor;
            }
        }
        return null;
    }

    /** The static constructor, or null. It is synthesized when there are only static field initializers to run. */
    public MethodSymbol staticConstructor() {
        return firstOrNull(methods(MethodSymbol.STATIC_CONSTRUCTOR_NAME));
    }

    public boolean hasExplicitStaticConstructor() {
        MethodSymbol constructor = staticConstructor();
        return constructor != null && !constructor.isSynthesized();
    }

    /** The finalizer declared in this very type, or null. */
    public MethodSymbol finalizer() {
        return firstOrNull(methods(MethodSymbol.FINALIZER_NAME));
    }

    /** The signature of a delegate type; null for any other type. */
    public MethodSymbol delegateInvoke() {
        return isDelegate() ? firstOrNull(methods("Invoke")) : null;
    }

    /** This type's own instance fields in order: captured primary constructor parameters, fields, backing fields. */
    public List<FieldSymbol> instanceFields() {
        return adopt(shared.storedFields(false), FieldSymbol.class);
    }

    /** This type's own static fields in order, backing fields included and constants excluded. */
    public List<FieldSymbol> staticFields() {
        return adopt(shared.storedFields(true), FieldSymbol.class);
    }

    /** How many elements an inline array has; 0 for any other type. */
    public int inlineLength() {
        // Most of the library's structs need not be read to tell.
        boolean mayBeOne = isStruct() && (!isLibrary() || name().startsWith("InlineArray"));
        return mayBeOne && instanceFields().size() == 1 ? source().inlineLength() : 0;
    }

    public List<FieldSymbol> enumMembers() {
        return adopt(source().members(), FieldSymbol.class);
    }

    /** Gives a primary constructor's parameter a field of its own, because a member's body uses it. */
    public FieldSymbol capture(ParameterSymbol parameter) {
        return shared.capture(parameter.definition()).asMemberOf(this);
    }

    /** Whether a field of this type is one that {@link #capture} made. */
    public boolean isCapture(FieldSymbol field) {
        return capturedIn(field) != null;
    }

    /** The primary constructor's parameter that a field holds, or null. */
    public ParameterSymbol capturedIn(FieldSymbol field) {
        return shared.capturedIn(field.definition());
    }

    /** The field that {@link #capture} gave the parameter, or null. */
    public FieldSymbol captureField(ParameterSymbol parameter) {
        FieldSymbol field = shared.captureField(parameter.definition());
        return field == null ? null : field.asMemberOf(this);
    }

    MemberSymbol substituted(MemberSymbol definition) {
        if (isDefinition()) {
            return definition;
        }
        MemberSymbol member = substitutedMembers.get(definition);
        if (member == null) {
            member = definition.copyInto(this);
            substitutedMembers.put(definition, member);
        }
        return member;
    }

    private <M extends MemberSymbol> List<M> adopt(List<? extends MemberSymbol> definitions, Class<M> kind) {
        List<M> members = new ArrayList<>(definitions.size());
        for (MemberSymbol definition : definitions) {
            if (kind.isInstance(definition)) {
                members.add(kind.cast(substituted(definition)));
            }
        }
        return members;
    }

    private static <M> M firstOrNull(List<M> members) {
        return members.isEmpty() ? null : members.getFirst();
    }
}
