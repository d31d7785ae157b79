package org.catchlimit.cli;

import java.io.IOException;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.local.LocalRunner;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.problem.InvalidInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run the analysis in a folder, and write its results.")
final class RunCommand extends Subcommand {
  @Mixin private InputOptions input = new InputOptions();

  @Mixin private OutOption out = new OutOption();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use. Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException {
    if (threads < 1 || threads > 1024) {
      throw new InvalidInput("--threads: found " + threads + "; expected 1 to 1024.");
    }
    Analyses analyses = Analyses.installed();
    Run run = input.open(analyses);
    Plan plan = run.plan();
    return publish(
        input.resultsFolder(out),
        (folder, progress) ->
            LocalRunner.run(analyses, run, plan, folder, new Workers(threads, progress)));
  }
}
