package varsharp.runtime;

import java.util.List;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;

/** Calls the entry point with the arguments, waits for it if it is async, and keeps its result as the exit code. */
final class MainThread implements Runnable {
    private final Program program;

    MainThread(Program program) {
        this.program = program;
    }

    @Override
    public void run() {
        program.runThread(() -> {
            callEntryPoint();
            program.execution().collector().offerTurn();
        });
    }

    private void callEntryPoint() {
        MethodSymbol main = program.entryPoint();
        Function function = program.function(main);
        Object result = main.parameters().isEmpty() ? function.call((Object) null) : function.call(null, arguments());
        if (result instanceof HeapObject task) {
            result = program.callLibrary("System.Runtime.CompilerServices.AsyncMain", "Wait", task);
            if (((NamedType) main.returnType()).arity() == 0) {
                return;
            }
        }
        if (result instanceof Integer code) {
            program.execution().setExitCode(code);
        }
    }

    private ArrayObject arguments() {
        List<String> texts = program.execution().arguments();
        ArrayObject array = program.newArray(program.arrayOf(program.special(SpecialType.STRING)), texts.size());
        for (int i = 0; i < texts.size(); i++) {
            array.set(i, texts.get(i));
        }
        return array;
    }
}
