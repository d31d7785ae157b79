package org.catchlimit.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.run.Run;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.store.FolderStore;
import org.catchlimit.core.store.Store;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input folder and the settings given beside it. */
final class InputOptions {
  @Parameters(
      paramLabel = "FOLDER",
      description = "The folder of input files, or one .xlsx or .zip that holds them.")
  private Path path = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting, over those in catchlimit.yaml. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  Path path() {
    return path;
  }

  /** The last part of a path, also of "." and "..". */
  static String lastName(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "stock");
  }

  String name() {
    return Files.isDirectory(path) ? lastName(path) : Archive.runName(lastName(path));
  }

  Value.Fields overrides() {
    return SettingsFile.fromAssignments(assignments);
  }

  Store store() throws IOException {
    if (Files.isDirectory(path)) {
      return new FolderStore(path);
    }
    if (!Files.exists(path)) {
      throw new InvalidInput(
          path
              + ": there is no such folder. To start from an example, run: catchlimit init "
              + path);
    }
    if (!Archive.isOneFileInput(lastName(path))) {
      throw new InvalidInput(
          path + ": this is a file. Give the folder that it is in, or one .xlsx or .zip.");
    }
    return Archive.asFolder(
        new FolderStore(requireNonNull(path.toAbsolutePath().getParent())), lastName(path));
  }

  Run open(Analyses analyses) throws IOException {
    return new Run(analyses, new InputFolder(store()), name(), overrides());
  }

  /** The results folder: the one given, or results/NAME. It may not be the input folder. */
  Path resultsFolder(@Nullable Path given) throws IOException {
    Path out = given != null ? given : Path.of("results", name());
    if (Files.exists(out) && Files.isSameFile(out, path)) {
      throw new InvalidInput(out + ": this is the input folder. Give another --out.");
    }
    return out;
  }
}
