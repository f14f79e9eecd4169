package varsharp.library;

import java.util.regex.PatternSyntaxException;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** {@code Regex}, whose handle is a {@link CompiledRegex}. */
final class RegexIntrinsics {
    private RegexIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "Compile" -> Intrinsic.of((String pattern, Integer options) -> compile(program, pattern, options));
            case "NamesOf" -> Intrinsic.of((CompiledRegex regex) -> Results.array(program, result, regex.groupNames()));
            case "Search" ->
                Intrinsic.of((CompiledRegex regex, String input, Integer start) ->
                        array(program, result, regex.search(input, start)));
            default -> null;
        };
    }

    private static CompiledRegex compile(Program program, String pattern, int options) {
        try {
            return RegexTranslator.compile(pattern, options);
        } catch (PatternSyntaxException invalid) {
            throw program.execution()
                    .exceptions()
                    .raise(
                            "System.ArgumentException",
                            "Invalid pattern '" + pattern + "'. " + invalid.getDescription() + ".");
        } catch (UnsupportedOperationException lacking) {
            throw program.execution()
                    .exceptions()
                    .raise(
                            "System.NotSupportedException",
                            "varsharp does not support " + lacking.getMessage() + " in regular expressions.");
        }
    }

    private static ArrayObject array(Program program, RuntimeType type, int[] values) {
        ArrayObject array = program.execution().allocations().newArray(type, values.length);
        System.arraycopy(values, 0, array.storage(), 0, values.length);
        return array;
    }
}
