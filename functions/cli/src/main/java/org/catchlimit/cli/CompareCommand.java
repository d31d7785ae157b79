package org.catchlimit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.run.Comparisons;
import org.catchlimit.core.store.FolderStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Show how one finished run differs from another.")
final class CompareCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "RESULTS_A",
      description = "The results to compare with, such as last year's.")
  private Path first = Path.of("");

  @Parameters(index = "1", paramLabel = "RESULTS_B", description = "The other results.")
  private Path second = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the comparison goes. Default: results/<A>-vs-<B>.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    boolean sameName = InputOptions.lastName(first).equals(InputOptions.lastName(second));
    List<Member> members =
        List.of(member(first, sameName ? " (A)" : ""), member(second, sameName ? " (B)" : ""));
    Analysis analysis = Comparisons.check(Analyses.installed(), members);
    Path folder =
        out != null
            ? out
            : Path.of(
                "results", InputOptions.lastName(first) + "-vs-" + InputOptions.lastName(second));
    if (Files.exists(folder)
        && (Files.isSameFile(folder, first) || Files.isSameFile(folder, second))) {
      throw new InvalidInput(
          folder + ": this is one of the runs being compared. Give another --out.");
    }
    return publish(
        folder,
        (results, progress) ->
            Comparisons.compare(analysis, members, results.draft(), new Workers(1, progress)));
  }

  private static Member member(Path results, String suffix) {
    return new Member(
        InputOptions.lastName(results) + suffix, null, new FolderStore(results), null);
  }
}
