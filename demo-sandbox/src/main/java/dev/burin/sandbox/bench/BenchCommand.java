package dev.burin.sandbox.bench;

import dev.burin.sandbox.console.Subcommand;
import picocli.CommandLine.Command;

/** Lists the benchmarks, each of which is a subcommand. */
@Command(
        name = "bench",
        description = "Times one task on this computer.",
        synopsisSubcommandLabel = "TASK",
        commandListHeading = "Tasks:%n",
        subcommands = {
            ModelBench.Load.class,
            FacesBench.class,
            DrawingBench.class,
            ModelBench.Lines.class,
            ModelBench.Frame.class,
            EditBench.class,
            FieldBench.class,
            OrbitBench.class,
            ModelBench.Pick.class,
            AreaBench.Visible.class,
            AreaBench.Through.class,
            DistanceBench.class,
        })
public final class BenchCommand extends Subcommand {
    @Override
    protected void run() {
        throw wrongUsage("name a task to time");
    }
}
