package varsharp.launcher;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.ProgramCommand;
import varsharp.launcher.common.ScheduleOptions;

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
    protected Options adjust(Options common) {
        return schedule.applyTo(common);
    }

    @Override
    protected int run(Launch launch) throws RejectedException {
        Options options = launch.terminal().ownsProcess()
                ? launch.options().withOverflowExit(outcome -> exit(launch, outcome))
                : launch.options();
        return launch.finish(launch.varsharp()
                .run(
                        launch.sources(),
                        options,
                        launch.streams().on(launch.terminal().terminals())));
    }

    private static void exit(Launch launch, Outcome outcome) {
        int status = launch.finish(outcome);
        launch.terminal().flush();
        Runtime.getRuntime().halt(status);
    }
}
