package org.catchlimit.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.results.BatchWarnings;
import org.catchlimit.core.text.Decimals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description = "Read and check a folder, and say what was understood. Writes nothing.")
final class CheckCommand extends Subcommand {
  private static final int MOST_NAMED = 12;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() throws IOException {
    Run run = input.open(Analyses.installed());
    var warnings = new BatchWarnings();
    Plan plan = run.plan(scenario -> warnings.add(scenario.name(), scenario.warnings()));
    List<Plan.Entry> entries = plan.scenarios();
    int first =
        IntStream.range(0, entries.size())
            .filter(index -> entries.get(index).failure() == null)
            .findFirst()
            .orElseThrow();
    var problems = new Problems();
    warnings.passTo(problems);
    List<String> understood = run.scenario(first).describe(problems);
    warn(problems.warnings());
    problems.throwIfAny();
    out().println(plan.stock() + ": " + plan.analysis() + " analysis");
    out()
        .println(
            "Files read: "
                + plan.inputs().keySet().stream()
                    .filter(run.folder()::wasRead)
                    .collect(joining(", ")));
    if (plan.isBatch()) {
      out()
          .println(
              "Scenarios: "
                  + Decimals.grouped(entries.size())
                  + " ("
                  + entries.stream().limit(MOST_NAMED).map(Plan.Entry::name).collect(joining(", "))
                  + (entries.size() > MOST_NAMED ? " and more)" : ")"));
      out().println("What follows is for " + entries.get(first).name() + ".");
    }
    understood.forEach(out()::println);
    out().println("Work: " + Decimals.count(plan.slices(), "slice"));
    for (Plan.Entry entry : entries) {
      if (entry.failure() != null) {
        problems.error("Scenario " + entry.name(), entry.failure());
      }
    }
    problems.throwIfAny();
    out().println("Ready to run.");
    return 0;
  }
}
