package varsharp.trace.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import varsharp.display.Outline;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;

/** What the tracer works out once for all the containers of one layout. */
public final class Plan {
    public static final int ABSENT = -1;

    /** For arrays, boxes and delegates, which have no layout. */
    static final Plan NONE = new Plan();

    /** Counts the plans of a run from 0, so that others can keep facts about them in a list. */
    public final int number;

    public final Layout.Role role;
    public final Outline outline;

    /** The function that an activation or scope belongs to; otherwise null. */
    public final MethodSymbol function;

    /** The function or the type, as traces call it. */
    public final String name;

    /** Whether the function is the program's own. */
    public final boolean isShownCode;

    /** Whether it returns an enumerable or an enumerator, as an iterator does. */
    public final boolean returnsSequence;

    /** Whether this is an object of a class that the program declares, whoever made the object. */
    public final boolean isProgramsClass;

    /** The slot of {@code this} in a class, where it is a value and not a variable; or {@link #ABSENT}. */
    public final int receiver;

    /** The slots that are variables of the program. */
    public final int[] variables;

    /** Whether any of those is a struct whose fields are variables too. */
    public final boolean hasStructs;

    /** The fields of an object that keep the parameters of its primary constructor. */
    public final BitSet keptParameters = new BitSet(0);

    /** Why the function's variables end when it returns, and when an exception leaves it. */
    public final String returned;

    public final String threw;

    /** The value parameters that the program has assigned so far. */
    public final BitSet assignedParameters = new BitSet(0);

    /** The slots of a closure that a function has captured in any instance so far. */
    public final BitSet capturedSlots = new BitSet(0);

    private Plan() {
        this.number = ABSENT;
        this.role = null;
        this.outline = Outline.NONE;
        this.function = null;
        this.name = null;
        this.isShownCode = false;
        this.returnsSequence = false;
        this.isProgramsClass = false;
        this.receiver = ABSENT;
        this.variables = new int[0];
        this.hasStructs = false;
        this.returned = null;
        this.threw = null;
    }

    Plan(int number, Layout layout, Outline outline, Names names) {
        this.number = number;
        this.role = layout.role();
        this.outline = outline;
        this.function = layout.subject() instanceof MethodSymbol method ? method : null;
        this.isShownCode = function != null && Names.isShown(function);
        this.name = isShownCode || role == Layout.Role.STATICS ? names.of(layout.subject()) : null;
        this.returnsSequence = isShownCode && function.returnType().name().contains("Enumera");
        this.isProgramsClass = role == Layout.Role.OBJECT
                && layout.type().machine() == null
                && layout.type().symbol() instanceof NamedType type
                && (!type.isLibrary() || type.isAnonymous());
        this.receiver = IntStream.range(0, layout.size())
                .filter(slot -> isReceiver(layout.slot(slot)))
                .findFirst()
                .orElse(ABSENT);
        this.variables = IntStream.range(0, layout.size())
                .filter(slot -> isVariable(layout.slot(slot)))
                .toArray();
        this.hasStructs = Arrays.stream(variables).anyMatch(slot -> VariableMaker.hasFields(layout.slot(slot)));
        IntStream.range(0, isProgramsClass ? layout.size() : 0)
                .filter(slot -> layout.slot(slot).symbol() instanceof FieldSymbol field
                        && field.containingType().isCapture(field))
                .forEach(keptParameters::set);
        this.returned = isShownCode ? returned(function, name) : null;
        this.threw = isShownCode ? "an exception left " + Names.withArticle(name) : null;
    }

    /** A variable of this scope or set of statics, with its function or type in front. */
    public String qualify(String variable) {
        return Names.qualify(name, variable);
    }

    /** Whether the containers are parts of a call, and not of the heap. */
    public boolean isOnStack() {
        return role == Layout.Role.LOCALS || role == Layout.Role.ACTIVATION;
    }

    /** Whether this is a scope, whose variables may or may not be captured. */
    public boolean isScope() {
        return role == Layout.Role.LOCALS || role == Layout.Role.CLOSURE;
    }

    /** The {@code this} of a struct's iterator or async method is a variable: a copy that belongs to the call. */
    private static boolean isReceiver(Slot slot) {
        return slot.symbol() instanceof ParameterSymbol parameter
                && parameter.isThis()
                && !slot.isAlias()
                && slot.struct() == null;
    }

    private static boolean isVariable(Slot slot) {
        return !slot.isHidden() && !isReceiver(slot) && !isUnmentioned(slot);
    }

    /** Top-level statements have a parameter {@code args}, which would puzzle the reader of a file without that word. */
    private static boolean isUnmentioned(Slot slot) {
        return slot.symbol() instanceof ParameterSymbol parameter
                && parameter.owner() != null
                && parameter.owner().name().equals(MethodSymbol.TOP_LEVEL_NAME)
                && !parameter.owner().span().file().text().contains(parameter.name());
    }

    private static String returned(MethodSymbol function, String name) {
        return function.isAsync() && !function.name().equals(MethodSymbol.TOP_LEVEL_NAME)
                ? "the task of " + Names.withArticle(name) + " finished"
                : "the call of " + Names.withArticle(name) + " returned";
    }
}
