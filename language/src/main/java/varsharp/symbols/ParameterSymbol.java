package varsharp.symbols;

import java.util.List;
import java.util.function.Supplier;
import varsharp.api.Span;

/** A parameter, or the {@code this} of an instance member. */
public final class ParameterSymbol extends VariableSymbol {
    /** The position of {@code this}. */
    public static final int THIS = -1;

    private final ParameterSymbol definition;
    private final TypeSymbol type;
    private final int ordinal;
    private final Options options;
    private MethodSymbol owner;
    private String argumentName;

    /** What a parameter's default value, modifiers and attributes say. {@code defaultValue} is null for a required parameter. */
    public record Options(
            boolean isParams,
            Supplier<Constant> defaultValue,
            CallerInfo callerInfo,
            String quotedParameter,
            boolean isEnumeratorCancellation,
            boolean isScoped,
            boolean isRefReadOnly,
            boolean isUnscoped,
            List<String> handlerArguments) {
        public static final Options NONE =
                new Options(false, null, CallerInfo.NONE, null, false, false, false, false, List.of());

        /** For a parameter that says nothing but how far it may escape. */
        public static Options ofScope(boolean isScoped, boolean isUnscoped) {
            return new Options(false, null, CallerInfo.NONE, null, false, isScoped, false, isUnscoped, List.of());
        }
    }

    public ParameterSymbol(String name, TypeSymbol type, RefKind refKind, int ordinal, Span span) {
        this(name, type, refKind, ordinal, span, Options.NONE);
    }

    public ParameterSymbol(String name, TypeSymbol type, RefKind refKind, int ordinal, Span span, Options options) {
        super(name, refKind, span);
        this.definition = this;
        this.type = type;
        this.ordinal = ordinal;
        this.options = options;
    }

    private ParameterSymbol(ParameterSymbol definition, TypeSymbol type) {
        super(definition.name(), definition.refKind(), definition.span());
        this.definition = definition;
        this.type = type;
        this.ordinal = definition.ordinal;
        this.options = definition.options;
    }

    ParameterSymbol substitute(TypeMap map) {
        return new ParameterSymbol(definition, map.substitute(type));
    }

    /** A separate variable that is declared just like this one. */
    public ParameterSymbol copy() {
        return new ParameterSymbol(name(), type, refKind(), ordinal, span(), options);
    }

    /** The parameter of the method's definition, which is the one its body uses. */
    public ParameterSymbol definition() {
        return definition;
    }

    @Override
    public TypeSymbol type() {
        return type;
    }

    @Override
    public MethodSymbol owner() {
        return owner;
    }

    void setOwner(MethodSymbol function) {
        owner = function;
    }

    /** The name by which callers know it. Only a partial member's body can use another. */
    public String argumentName() {
        return definition.argumentName == null ? name() : definition.argumentName;
    }

    public void setArgumentName(String name) {
        argumentName = name;
    }

    /** The position in the parameter list, from 0. */
    public int ordinal() {
        return ordinal;
    }

    public boolean isThis() {
        return ordinal == THIS;
    }

    public boolean isParams() {
        return options.isParams();
    }

    /** The type of each argument that a {@code params} parameter gathers. */
    public TypeSymbol elementType() {
        return CollectionTypes.elementOf(type);
    }

    /** A separate variable that is declared like this one, at another position. */
    public ParameterSymbol at(int position) {
        return new ParameterSymbol(name(), type, refKind(), position, span(), options);
    }

    public boolean isOptional() {
        return options.defaultValue() != null;
    }

    /**
     * The value of an omitted argument, in the representation of the parameter's type without its {@code ?}. {@link
     * Constant#NULL} means the type's default. Null for a required parameter, and after a reported error.
     */
    public Constant defaultValue() {
        return isOptional() ? options.defaultValue().get() : null;
    }

    /** The parameter whose argument's text is passed when this one is omitted ({@code [CallerArgumentExpression]}), or null. */
    public String quotedParameter() {
        return options.quotedParameter();
    }

    /** Whether this parameter of an async iterator also takes the token given to {@code GetAsyncEnumerator}. */
    public boolean isEnumeratorCancellation() {
        return options.isEnumeratorCancellation();
    }

    /** Whether the function promises not to let the reference, or the ref struct, outlive the call. */
    public boolean isScoped() {
        return options.isScoped();
    }

    /** Whether {@code [UnscopedRef]} lets the reference go one step further than it otherwise may. */
    public boolean isUnscoped() {
        return options.isUnscoped();
    }

    public boolean isRefReadOnly() {
        return options.isRefReadOnly();
    }

    /** The parameters whose arguments an interpolated string handler is made with; the empty name is the receiver. */
    public List<String> handlerArguments() {
        return options.handlerArguments();
    }

    /** Whether an argument with that modifier suits this parameter. */
    public boolean accepts(RefKind given) {
        return given == refKind()
                || (refKind() == RefKind.IN && given == RefKind.NONE)
                || (options.isRefReadOnly() && given == RefKind.REF);
    }

    public CallerInfo callerInfo() {
        return options.callerInfo();
    }
}
