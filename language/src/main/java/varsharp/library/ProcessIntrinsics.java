package varsharp.library;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.ThreadLocalRandom;
import varsharp.api.Outcome;
import varsharp.runtime.Extern;
import varsharp.runtime.Halt;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** All that a program can reach outside itself: its standard streams, arguments and exit code, the date, and chance. */
final class ProcessIntrinsics {
    private ProcessIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "Emit" ->
                Intrinsic.action((String text) -> program.execution().console().write(text));
            case "EmitError" ->
                Intrinsic.action((String text) -> program.execution().console().writeError(text));
            case "TakeChar" -> Intrinsic.of(() -> readChar(program));
            case "TakeLine" -> Intrinsic.of(() -> readLine(program));
            case "Arguments" ->
                Intrinsic.of(
                        () -> Results.array(program, result, program.execution().arguments()));
            case "get_ExitCode" -> Intrinsic.of(() -> program.execution().exitCode());
            case "set_ExitCode" ->
                Intrinsic.action((Integer code) -> {
                    program.execution().threads().beforeExitCode();
                    program.execution().setExitCode(code);
                });
            case "Exit" ->
                Intrinsic.action((Integer code) -> {
                    program.execution().setExitCode(code);
                    program.execution().runner().beforeExit();
                    throw new Halt(Outcome.exit(program.execution().exitCode()));
                });
            case "Abort" ->
                Intrinsic.action((Integer code) -> {
                    throw new Halt(Outcome.exit(code));
                });
            case "Processors" -> Intrinsic.of(() -> Runtime.getRuntime().availableProcessors());
            case "UnixMilliseconds" -> Intrinsic.of(System::currentTimeMillis);
            case "Entropy" -> Intrinsic.of(() -> ThreadLocalRandom.current().nextInt());
            default -> null;
        };
    }

    private static int readChar(Program program) {
        int next = read(program, program.execution().console().input());
        if (next >= 0 && program.execution().observer() != Observer.NONE) {
            program.execution().observer().input(String.valueOf((char) next));
        }
        return next;
    }

    /** Null at the end of the input. */
    private static String readLine(Program program) {
        Reader input = program.execution().console().input();
        int next = read(program, input);
        if (next < 0) {
            return null;
        }
        StringBuilder line = new StringBuilder();
        for (; next >= 0 && next != '\n'; next = read(program, input)) {
            line.append((char) next);
        }
        boolean endsInReturn = !line.isEmpty() && line.charAt(line.length() - 1) == '\r';
        String text = line.substring(0, line.length() - (endsInReturn ? 1 : 0));
        if (program.execution().observer() != Observer.NONE) {
            program.execution().observer().input(text + "\n");
        }
        return text;
    }

    private static int read(Program program, Reader input) {
        try {
            return input.read();
        } catch (IOException failure) {
            throw program.execution()
                    .exceptions()
                    .raise("System.IO.IOException", "Standard input cannot be read: " + failure.getMessage());
        }
    }
}
