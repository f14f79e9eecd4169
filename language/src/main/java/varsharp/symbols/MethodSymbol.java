package varsharp.symbols;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;

/**
 * Any function: a method, constructor, accessor, operator, lambda or local function. A generic method that has not been
 * constructed has its own type parameters as type arguments.
 */
public final class MethodSymbol extends MemberSymbol {
    public static final String CONSTRUCTOR_NAME = ".ctor";
    public static final String STATIC_CONSTRUCTOR_NAME = ".cctor";
    public static final String FINALIZER_NAME = ".dtor";

    /** The virtual method through which {@code with} copies a record class. */
    public static final String CLONE_NAME = "__Clone";

    /** The method that holds a program's top-level statements. */
    public static final String TOP_LEVEL_NAME = "<Main>$";

    private final MethodSymbol definition;
    private final MethodKind kind;
    private final List<TypeParameter> typeParameters;
    private final List<TypeSymbol> typeArguments;
    private final Supplier<Signature> declaredSignature;
    private Map<List<TypeSymbol>, MethodSymbol> constructions;
    private MemberSymbol associated;
    private MethodSymbol containingMethod;
    private List<String> conditions = List.of();
    private Signature signature;
    private ParameterSymbol thisParameter;
    private TypeMap typeMap;
    private TypeSymbol dispatchType;
    private ExtensionMember extensionMember;

    /** Makes a definition. */
    public MethodSymbol(
            MemberHeader header, MethodKind kind, List<TypeParameter> typeParameters, Supplier<Signature> signature) {
        super(header, header.containingType());
        this.definition = this;
        this.kind = kind;
        this.typeParameters = typeParameters;
        this.typeArguments = List.copyOf(typeParameters);
        this.declaredSignature = signature;
    }

    private MethodSymbol(MethodSymbol definition, NamedType containingType, List<TypeSymbol> typeArguments) {
        super(definition.header(), containingType);
        this.definition = definition;
        this.kind = definition.kind;
        this.typeParameters = definition.typeParameters;
        this.typeArguments = typeArguments;
        this.declaredSignature = null;
    }

    /**
     * Makes a lambda or anonymous method, which becomes the owner of the signature's parameters.
     *
     * @param containingMethod the function around it, or null in an initializer
     * @param traits any of {@link Trait#STATIC} and {@link Trait#ASYNC}
     */
    public static MethodSymbol lambda(
            NamedType containingType,
            MethodSymbol containingMethod,
            Span span,
            Set<Trait> traits,
            Signature signature) {
        MemberHeader header = new MemberHeader(containingType, "lambda", span, Accessibility.PRIVATE, traits);
        MethodSymbol lambda = new MethodSymbol(header, MethodKind.LAMBDA, List.of(), Lazy.of(signature));
        lambda.containingMethod = containingMethod;
        lambda.signature();
        return lambda;
    }

    /** Makes a local function inside {@code containingMethod}. */
    public static MethodSymbol localFunction(
            MemberHeader header,
            MethodSymbol containingMethod,
            List<TypeParameter> typeParameters,
            Supplier<Signature> signature) {
        MethodSymbol function = new MethodSymbol(header, MethodKind.LOCAL_FUNCTION, typeParameters, signature);
        function.containingMethod = containingMethod;
        return function;
    }

    /** Settles the return type of a lambda once it has been inferred. */
    public void setReturnType(TypeSymbol returnType) {
        signature = new Signature(returnRefKind(), returnType, parameters());
    }

    /** Records the symbols of this definition's {@code [Conditional]} attributes. */
    public void setConditions(List<String> symbols) {
        conditions = List.copyOf(symbols);
    }

    /** Unless this is empty, a call is dropped where none of these preprocessor symbols is defined. */
    public List<String> conditions() {
        return leastOverridden().definition.conditions;
    }

    void setExtensionMember(ExtensionMember member) {
        extensionMember = member;
    }

    /** The member of an extension block that this static method stands for, or null. */
    public ExtensionMember extensionMember() {
        return definition.extensionMember;
    }

    /** A null type gives the method itself. */
    @Override
    public MethodSymbol through(TypeSymbol type) {
        if (type == null) {
            return this;
        }
        MethodSymbol named = new MethodSymbol(definition, containingType(), typeArguments);
        named.dispatchType = type;
        return named;
    }

    /** The type whose implementation of this static virtual method is meant; null for any other use. */
    public TypeSymbol dispatchType() {
        return dispatchType;
    }

    /** The operator that replaces this one in a checked context: its checked partner, or else itself. */
    public MethodSymbol checkedForm() {
        for (MethodSymbol partner : definition.containingType().methods(OperatorNames.checkedForm(name()))) {
            if (Implementations.matches(partner, definition)) {
                return partner.asMemberOf(containingType())
                        .construct(typeArguments)
                        .through(dispatchType);
            }
        }
        return this;
    }

    void associate(MemberSymbol owner) {
        associated = owner;
    }

    /** The property or event of an accessor; otherwise null. */
    public MemberSymbol associated() {
        return definition.associated == null ? null : definition.associated.asMemberOf(containingType());
    }

    /** The function around a lambda or local function; otherwise null. */
    public MethodSymbol containingMethod() {
        return definition.containingMethod;
    }

    @Override
    public MethodSymbol definition() {
        return definition;
    }

    public MethodKind kind() {
        return kind;
    }

    public boolean isConstructor() {
        return kind == MethodKind.CONSTRUCTOR;
    }

    /** Whether this is the constructor through which {@code with} copies a record class. */
    public boolean isCopyConstructor() {
        NamedType owner = containingType();
        return isConstructor()
                && owner.isClass()
                && owner.isRecord()
                && !has(Trait.PRIMARY)
                && parameters().size() == 1
                && parameters().getFirst().type().isSameAs(owner);
    }

    /** Whether this is a lambda or a local function. */
    public boolean isNested() {
        return kind == MethodKind.LAMBDA || kind == MethodKind.LOCAL_FUNCTION;
    }

    public boolean isAsync() {
        return has(Trait.ASYNC);
    }

    public boolean isExtension() {
        return has(Trait.EXTENSION);
    }

    /** Whether a reference to {@code this} may leave in the result. */
    public boolean isUnscoped() {
        return has(Trait.UNSCOPED_REF);
    }

    public boolean isInitOnly() {
        return has(Trait.INIT_ONLY);
    }

    /** Whether this member of a struct promises to leave {@code this} unchanged. */
    public boolean isReadOnly() {
        return has(Trait.READONLY)
                || (containingType().isValueType()
                        && containingType().isReadOnly()
                        && !isConstructor()
                        && !isInitOnly());
    }

    public int arity() {
        return typeParameters.size();
    }

    @Override
    public List<TypeParameter> typeParameters() {
        return typeParameters;
    }

    public List<TypeSymbol> typeArguments() {
        return typeArguments;
    }

    private Signature signature() {
        if (signature == null) {
            signature = definition == this
                    ? declaredSignature.get()
                    : definition.signature().substitute(typeMap());
            for (ParameterSymbol parameter : signature.parameters()) {
                parameter.setOwner(this);
            }
        }
        return signature;
    }

    @Override
    public List<ParameterSymbol> parameters() {
        return signature().parameters();
    }

    public TypeSymbol returnType() {
        return signature().returnType();
    }

    @Override
    public TypeSymbol type() {
        return returnType();
    }

    public RefKind returnRefKind() {
        return signature().returnRefKind();
    }

    /**
     * The {@code this} of an instance member; null for static members, lambdas and local functions. In a struct it is
     * {@code out} in a constructor, {@code in} in a readonly member, and otherwise {@code ref}.
     */
    public ParameterSymbol thisParameter() {
        if (thisParameter == null && !isStatic() && !isNested()) {
            thisParameter = new ParameterSymbol(
                    "this",
                    containingType(),
                    thisRefKind(),
                    ParameterSymbol.THIS,
                    span(),
                    ParameterSymbol.Options.ofScope(false, isUnscoped()));
            thisParameter.setOwner(this);
        }
        return thisParameter;
    }

    private RefKind thisRefKind() {
        if (!containingType().isValueType()) {
            return RefKind.NONE;
        }
        if (isConstructor()) {
            return RefKind.OUT;
        }
        return isReadOnly() ? RefKind.IN : RefKind.REF;
    }

    /** Covers the containing type's and this method's type parameters, but not those of enclosing functions. */
    @Override
    public TypeMap typeMap() {
        if (typeMap == null) {
            typeMap = containingType().typeMap().with(typeParameters, typeArguments);
        }
        return typeMap;
    }

    /** This method without its own type arguments, in the same containing type. */
    public MethodSymbol constructedFrom() {
        return asMemberOf(containingType()).through(dispatchType);
    }

    public MethodSymbol construct(List<? extends TypeSymbol> arguments) {
        MethodSymbol generic = asMemberOf(containingType());
        if (generic.typeArguments.equals(arguments)) {
            return generic.through(dispatchType);
        }
        if (generic.constructions == null) {
            generic.constructions = new HashMap<>();
        }
        return generic.constructions
                .computeIfAbsent(List.copyOf(arguments), key -> new MethodSymbol(definition, containingType(), key))
                .through(dispatchType);
    }

    /** Drops this method's own type arguments, and any dispatch type. */
    @Override
    public MethodSymbol asMemberOf(NamedType owner) {
        return (MethodSymbol) owner.substituted(definition);
    }

    /** This method without tuple element names in its containing type and type arguments. */
    public MethodSymbol erased() {
        return asMemberOf(containingType().erased()).construct(TypeMap.erase(typeArguments));
    }

    @Override
    MethodSymbol copyInto(NamedType owner) {
        return new MethodSymbol(this, owner, typeArguments);
    }

    /** The nearest base class method that this one overrides, with the same type arguments, or null. */
    public MethodSymbol overridden() {
        MethodSymbol base = isOverride() ? Overrides.overriddenMethod(definition) : null;
        return base == null ? null : containingType().typeMap().substitute(base).construct(typeArguments);
    }

    /** The method that began this one's chain of overrides; itself if it overrides nothing. */
    public MethodSymbol leastOverridden() {
        MethodSymbol base = overridden();
        return base == null ? this : base.leastOverridden();
    }
}
