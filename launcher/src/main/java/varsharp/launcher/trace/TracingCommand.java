package varsharp.launcher.trace;

import picocli.CommandLine.Mixin;
import varsharp.api.Options;
import varsharp.launcher.common.ProgramCommand;
import varsharp.launcher.common.ScheduleOptions;

/** A command that runs a program under the tracer and the deterministic scheduler. */
abstract class TracingCommand extends ProgramCommand {
    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    @Override
    protected final Options adjust(Options common) {
        return schedule.applyTo(common);
    }
}
