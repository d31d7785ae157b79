package org.catchlimit.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.catchlimit.core.contract.Example;
import org.catchlimit.core.examples.ExampleWorkbook;
import org.catchlimit.core.examples.Examples;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write an example to a new folder, to edit and run.")
final class InitCommand extends Subcommand {
  @Parameters(paramLabel = "FOLDER", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--example",
      paramLabel = "NAME",
      description = "Which example. Default: ${DEFAULT-VALUE}. An unknown name lists them all.")
  private String name = Examples.DEFAULT;

  @Option(
      names = "--workbook",
      description = "Write one annotated Excel workbook in place of the CSV files.")
  private boolean workbook;

  @Override
  public Integer call() throws IOException {
    Example example = new Examples(Analyses.installed()).named(name);
    var target = new FolderStore(folder);
    if (Files.isRegularFile(folder)
        || target.list("").stream().anyMatch(entry -> !entry.name().startsWith("."))) {
      throw new InvalidInput(
          folder
              + ": this already exists and is not an empty folder, so nothing was written. Give a new name.");
    }
    List<String> names = workbook ? List.of("inputs.xlsx") : example.files();
    Store files = example.load();
    for (String file : names) {
      target.write(
          file,
          workbook
              ? ExampleWorkbook.of(Analyses.installed(), example)
              : files.read(file).orElseThrow());
    }
    out()
        .println(
            "Wrote " + Words.and(names) + " to " + folder + ": " + example.description() + ".");
    out()
        .println(
            "Put in your own figures, and then: catchlimit run "
                + (folder.toString().contains(" ") ? "\"" + folder + "\"" : folder));
    return 0;
  }
}
