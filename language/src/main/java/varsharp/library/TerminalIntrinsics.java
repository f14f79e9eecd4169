package varsharp.library;

import varsharp.api.Outcome;
import varsharp.runtime.Extern;
import varsharp.runtime.Halt;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** What a program can learn of its terminal, and of its own end. */
final class TerminalIntrinsics {
    private TerminalIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "IsTerminal" ->
                Intrinsic.of((Integer stream) -> switch (stream) {
                    case 0 -> program.execution().console().terminals().in();
                    case 1 -> program.execution().console().terminals().out();
                    default -> program.execution().console().terminals().err();
                });
            case "TakesColour" ->
                Intrinsic.of(() -> program.execution().console().terminals().colour());
            case "Listen" -> Intrinsic.action(() -> program.execution().runner().announceEnd());
            case "Stop" ->
                Intrinsic.action((String reason) -> {
                    throw new Halt(Outcome.limitReached(reason));
                });
            default -> null;
        };
    }
}
