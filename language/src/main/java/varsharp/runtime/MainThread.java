package varsharp.runtime;

import java.util.List;
import varsharp.api.Outcome;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;

/** Calls the entry point with the arguments, waits for it if it is async, and keeps its result as the exit code. */
final class MainThread implements Runnable {
    private final Execution execution;
    private final Program program;

    MainThread(Execution execution) {
        this.execution = execution;
        this.program = execution.program();
    }

    /** Runs this and the threads that it starts, and flushes their output. */
    Outcome runToEnd() {
        Outcome outcome;
        try {
            execution.threads().runMain(execution, this);
            outcome = Outcome.exit(execution.exitCode());
        } catch (Halt halt) {
            outcome = halt.outcome();
        }
        try {
            execution.console().flush();
        } catch (Halt closed) {
            return outcome.status() == Outcome.Status.EXIT ? closed.outcome() : outcome;
        }
        return outcome;
    }

    @Override
    public void run() {
        execution.runner().runThread(() -> {
            callEntryPoint();
            execution.collector().offerTurn();
        });
    }

    private void callEntryPoint() {
        for (MethodSymbol initializer : program.moduleInitializers()) {
            program.code().function(initializer).call((Object) null);
        }
        MethodSymbol main = program.entryPoint();
        Function function = program.code().function(main);
        Object result = main.parameters().isEmpty() ? function.call((Object) null) : function.call(null, arguments());
        if (result instanceof HeapObject task) {
            result = execution.library().call("System.Runtime.CompilerServices.AsyncMain", "Wait", task);
            if (((NamedType) main.returnType()).arity() == 0) {
                return;
            }
        }
        if (result instanceof Integer code) {
            execution.setExitCode(code);
        }
    }

    private ArrayObject arguments() {
        List<String> texts = execution.arguments();
        ArrayObject array = execution
                .allocations()
                .newArray(program.types().arrayOf(program.types().special(SpecialType.STRING), 1), texts.size());
        for (int i = 0; i < texts.size(); i++) {
            array.set(i, texts.get(i));
        }
        return array;
    }
}
