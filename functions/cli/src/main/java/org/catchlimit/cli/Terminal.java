package org.catchlimit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the program can tell of where its words go. */
@SuppressWarnings("SystemConsoleNull") // It is null on Java 17 to 21, and again from 25.
final class Terminal {
  private Terminal() {}

  /** Windows consoles have a code page of their own; everything else gets UTF-8. */
  static Charset charset() {
    java.io.Console console = System.console();
    return console != null && File.separatorChar == '\\' ? console.charset() : UTF_8;
  }

  /** Whether standard error is a terminal that can redraw a line. */
  static boolean isInteractive() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  private static boolean hasConsole() {
    java.io.Console console = System.console();
    // From Java 22 there may be a console without a terminal, and a method to tell.
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }
}
