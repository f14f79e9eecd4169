package varsharp.library;

import java.util.function.Supplier;
import varsharp.library.regex.CompiledRegex;
import varsharp.library.regex.PatternFault;
import varsharp.library.regex.RegexMatch;
import varsharp.library.regex.Subject;
import varsharp.numbers.Allowance;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** The engine behind {@code Regex}, which holds a {@link CompiledRegex}; a {@code Match} holds a {@link RegexMatch}. */
final class RegexIntrinsics {
    private static final String ENGINE = "System.Text.RegularExpressions.RegexEngine";
    private static final long NANOSECONDS_PER_TICK = 100;

    /** What the library's {@code Regex} hands back with each search. A negative timeout is none. */
    record Handle(CompiledRegex regex, String pattern, long timeoutTicks) {}

    private final Program program;
    private final RunAllowance allowance;

    private RegexIntrinsics(Program program) {
        this.program = program;
        allowance = new RunAllowance(program);
    }

    static Intrinsic find(Extern extern) {
        return new RegexIntrinsics(extern.program()).named(extern.name());
    }

    private Intrinsic named(String name) {
        return switch (name) {
            case "Compile" ->
                Intrinsic.of((String pattern, Integer options, String culture, Long timeout) -> parsing(
                        () -> new Handle(new CompiledRegex(pattern, options, culture, allowance), pattern, timeout)));
            case "Unescape" -> Intrinsic.of((String text) -> parsing(() -> CompiledRegex.unescape(text, allowance)));
            case "GroupCount" ->
                Intrinsic.of((Handle handle) -> handle.regex.groups().count());
            case "NameAt" ->
                Intrinsic.of(
                        (Handle handle, Integer slot) -> handle.regex.groups().name(slot));
            case "NumberAt" ->
                Intrinsic.of(
                        (Handle handle, Integer slot) -> handle.regex.groups().number(slot));
            case "SlotOfName" ->
                Intrinsic.of(
                        (Handle handle, String group) -> handle.regex.groups().slot(group));
            case "SlotOfNumber" ->
                Intrinsic.of(
                        (Handle handle, Integer group) -> handle.regex.groups().slot(group));
            case "Search" -> Intrinsic.of(this::search);
            case "Substitute" -> Intrinsic.of(this::substitute);
            case "CaptureCount" -> Intrinsic.of(RegexMatch::count);
            case "Start" -> Intrinsic.of(RegexMatch::start);
            case "End" -> Intrinsic.of(RegexMatch::end);
            default -> null;
        };
    }

    private RegexMatch search(Handle handle, String input, int start, int end, int origin, boolean afterEmpty) {
        Allowance limits = handle.timeoutTicks < 0 ? allowance : new Timed(handle, input);
        return handle.regex.search(new Subject(input, start, end, origin), afterEmpty, limits);
    }

    private Object substitute(Handle handle, String replacement, RegexMatch match, String input) {
        return parsing(() -> {
            BoundedText text = new BoundedText(allowance);
            handle.regex.substitute(replacement, match, input, allowance, text::append);
            return text.toString();
        });
    }

    private Object parsing(Supplier<Object> work) {
        try {
            return work.get();
        } catch (PatternFault.Found found) {
            return fail("Reject", found.fault().ordinal() + 1, found.offset(), found.getMessage());
        }
    }

    /** Has the library throw an exception that is made of more than a message. */
    private Object fail(String method, Object... arguments) {
        return program.execution().library().call(ENGINE, method, arguments);
    }

    /** The run's limits, and a search's own. */
    private final class Timed implements Allowance {
        private final long started = System.nanoTime();
        private final Handle handle;
        private final String input;

        Timed(Handle handle, String input) {
            this.handle = handle;
            this.input = input;
        }

        @Override
        public void poll() {
            allowance.poll();
            if (System.nanoTime() - started > handle.timeoutTicks * NANOSECONDS_PER_TICK) {
                fail("TimeOut", handle.timeoutTicks, input, handle.pattern);
            }
        }

        @Override
        public void reserve(long bytes) {
            allowance.reserve(bytes);
        }
    }
}
