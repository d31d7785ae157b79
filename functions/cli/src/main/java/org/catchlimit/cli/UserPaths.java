package org.catchlimit.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Paths as users type them, which a shell has not always expanded. */
final class UserPaths {
  /** As in ~/results, $HOME/results or %USERPROFILE%\\results. */
  private static final Pattern HOME =
      Pattern.compile("(?s)(?:~|\\$HOME|\\$\\{HOME}|%USERPROFILE%)(?:[/\\\\]+(.*))?");

  private static final Pattern UNEXPANDED =
      Pattern.compile("(~[\\w.-]+|\\$\\{?\\w+}?|%\\w+%)[/\\\\]");

  private UserPaths() {}

  /** Bash leaves the ~ of --out=~/x alone, and R and Windows leave every one. */
  static Path parse(String text) {
    Matcher home = HOME.matcher(text);
    if (home.matches()) {
      return home().resolve(Objects.toString(home.group(1), ""));
    }
    if (text.isBlank()) {
      throw new TypeConversionException("it is empty. Give a folder's name, or . for this one.");
    }
    Matcher start = UNEXPANDED.matcher(text);
    if (start.lookingAt() && !Files.exists(Path.of(start.group(1)))) {
      throw new TypeConversionException(
          "this would be a folder named " + start.group(1) + ". Write the path out in full.");
    }
    return Path.of(text);
  }

  /** The last part of a path, also of "." and "..". */
  static String lastName(Path path) {
    return Objects.toString(path.toAbsolutePath().normalize().getFileName(), "stock");
  }

  /** From the working folder, so that it holds when a project is moved or mailed. */
  static String fromHere(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path there = path.toAbsolutePath().normalize();
    Path shown = Objects.equals(here.getRoot(), there.getRoot()) ? here.relativize(there) : there;
    return shown.toString().isEmpty() ? "." : shown.toString().replace('\\', '/');
  }

  private static Path home() {
    String fromShell = File.separatorChar == '/' ? System.getenv("HOME") : null;
    return Path.of(
        fromShell == null || fromShell.isEmpty() ? System.getProperty("user.home") : fromShell);
  }
}
