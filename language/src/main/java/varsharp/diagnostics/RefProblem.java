package varsharp.diagnostics;

import varsharp.api.Problem;
import varsharp.api.Severity;

/** Mistakes with ref fields, {@code scoped}, {@code [UnscopedRef]}, inline arrays and interpolated string handlers. */
public enum RefProblem implements Problem {
    IMPLEMENTATION_RETURNS_OTHERWISE(
            "CS8152", "'{0}' does not implement '{1}', because '{2}' differs in returning by reference"),
    IN_RECEIVER("CS8338", "the 'in' receiver of '{0}' must be a struct that is no type parameter"),
    HANDLER_APPEND_RESULT("CS8941", "'{0}' must return void or bool"),
    HANDLER_APPEND_RESULTS_DIFFER("CS8942", "'{0}' must return '{1}', as the handler's other methods do"),
    HANDLER_WITHOUT_RECEIVER("CS8944", "'{0}' has no receiver to give to the handler"),
    HANDLER_ARGUMENT_UNKNOWN("CS8945", "'{0}' is not a parameter of '{1}'"),
    NOT_A_HANDLER("CS8946", "'{0}' is not an interpolated string handler"),
    HANDLER_ARGUMENT_IS_ITSELF("CS8948", "a handler cannot be made from its own parameter"),
    HANDLER_ARGUMENT_TOO_LATE(
            "CS8950", "the handler needs the argument for '{0}', so that must come before the string"),
    HANDLER_ARGUMENT_OMITTED("CS8951", "the handler needs an argument for '{0}' before the string"),
    INITIALIZERS_WITHOUT_CONSTRUCTOR("CS8983", "a struct with field initializers must declare a constructor"),
    DELEGATE_DROPS_SCOPED("CS8986", "'{1}' promises not to keep '{0}', so this must declare it 'scoped' too"),
    OVERRIDE_DROPS_SCOPED("CS8987", "'{1}' promises not to keep '{0}', so this must declare it 'scoped' too"),
    PARTS_DIFFER_IN_SCOPED("CS8988", "'{0}' must be 'scoped' in both parts of a partial member, or in neither"),
    SCOPED_VALUE("CS9048", "only a ref, or a variable of a ref struct type, can be 'scoped'"),
    REF_FIELD_TO_REF_STRUCT("CS9050", "a ref field cannot refer to a ref struct"),
    REF_FIELD_OUTSIDE_REF_STRUCT("CS9059", "only a ref struct can have a ref field"),
    SCOPED_DISCARD("CS9061", "a discard cannot be 'scoped'"),
    UNSCOPED_PARAMETER("CS9063", "[UnscopedRef] needs a ref, in or out parameter, or a params span"),
    UNSCOPED_AND_SCOPED("CS9066", "a parameter cannot be both 'scoped' and [UnscopedRef]"),
    UNSCOPED_MEMBER("CS9101", "[UnscopedRef] needs an instance method or property of a struct, and no 'init' accessor"),
    UNSCOPED_IMPLEMENTATION("CS9102", "'{0}' is not [UnscopedRef], so its implementation cannot be"),
    INLINE_SPAN_NOT_WRITABLE("CS9164", "only an inline array that can be assigned converts to '{0}'"),
    INLINE_SPAN_OF_VALUE("CS9165", "only an inline array that is a variable converts to '{0}'"),
    INLINE_INDEX_OUTSIDE("CS9166", "this index is outside the {0} elements of the inline array"),
    INLINE_LENGTH("CS9167", "an inline array needs a length of at least 1"),
    INLINE_FIELD_COUNT("CS9169", "an inline array must declare exactly one instance field"),
    INLINE_INDEX_TYPE("CS9172", "an inline array takes one index, which is an int, an Index or a Range"),
    INLINE_INDEX_NAMED("CS9173", "the index of an inline array cannot be named"),
    INLINE_FIELD_MODIFIER("CS9180", "the field of an inline array cannot be readonly, volatile or required"),
    READONLY_WITHOUT_REF("CS9190", "on a parameter, 'readonly' must follow 'ref'"),
    LOCK_AS_OBJECT(
            "CS9216",
            Severity.WARNING,
            "as another type, this Lock would be locked with Monitor, which does not exclude those who use it as a Lock"),
    CLASS_ALLOWS_REF_STRUCT("CS9243", "'{0}' must be a class, so it cannot allow a ref struct"),
    TYPE_ARGUMENT("CS9244", "'{0}' may be a ref struct, and '{1}' of '{2}' lacks 'allows ref struct'"),
    DEFAULT_IMPLEMENTATION("CS9245", "a ref struct is never boxed, so '{0}' must implement '{1}' itself");

    private final Entry entry;

    RefProblem(String code, String template) {
        this(code, Severity.ERROR, template);
    }

    RefProblem(String code, Severity severity, String template) {
        entry = new Entry(code, severity, template);
    }

    @Override
    public Entry entry() {
        return entry;
    }
}
