package varsharp.launcher;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.ProgramCommand;
import varsharp.launcher.common.ScheduleOptions;
import varsharp.runtime.Outcome;
import varsharp.runtime.Program;
import varsharp.scheduling.ScheduleChoice;

/** Runs a program at full speed, or under the scheduler when an interleaving is chosen. */
@Command(
        name = Commands.RUN,
        description = "Check a program, then run it. Arguments after '--' are the program's.",
        footer = {
            "  varsharp run Program.cs -- first second",
            "  varsharp run --timeout 10 --max-memory 256m homework/ada",
            "  echo 'Console.WriteLine(6 * 7);' | varsharp run -"
        })
final class RunCommand extends ProgramCommand {
    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Override
    protected boolean usesJit() {
        return true;
    }

    @Override
    protected int run(Launch launch) {
        ScheduleChoice choice = schedule.choice();
        Program program = launch.load(schedule.isChosen());
        if (launch.terminal().ownsProcess()) {
            program.setOverflowExit(outcome -> exit(launch, outcome));
        }
        return launch.finish(launch.run(program, launch.newExecution(program, choice)));
    }

    private static void exit(Launch launch, Outcome outcome) {
        int status = launch.finish(outcome);
        launch.terminal().flush();
        Runtime.getRuntime().halt(status);
    }
}
