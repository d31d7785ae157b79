package org.catchlimit.core.problem;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** A fault that is not in the input, with a message fit to show without a stack trace. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public static final String LOCALE_LACKS_NAME =
      "A file's name, or an argument, has a character that this system's locale lacks. Set LC_ALL=C.UTF-8, and try again.";

  public RunFailure(String message) {
    super(message);
  }

  public RunFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * Whether a file could not be read or moved since another program holds it, as Excel does on
   * Windows. That fault has no class of its own, and its words are in the system's language, so any
   * without a class counts there.
   */
  public static boolean isHeldOpen(IOException fault) {
    return fault.getClass() == FileSystemException.class
        && (java.io.File.separatorChar == '\\'
            || String.valueOf(fault.getMessage()).matches("(?is).*(busy|another process).*"));
  }

  public static String closeIt(String file) {
    return "Close " + file + ", which Excel or another program has open, and run again.";
  }

  /** Any fault, in the words that the command line prints. */
  public static String describe(Throwable fault) {
    if (fault instanceof InvalidInput || fault instanceof RunFailure) {
      return String.valueOf(fault.getMessage());
    }
    if (fault instanceof UncheckedIOException unchecked) {
      return describe(requireNonNull(unchecked.getCause()));
    }
    if (fault instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied.";
    }
    if (fault instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder.";
    }
    if (fault instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + ": a file is in the way.";
    }
    if (fault instanceof InvalidPathException) {
      return LOCALE_LACKS_NAME;
    }
    if (fault instanceof IOException) {
      return fault.getMessage() + ".";
    }
    if (fault instanceof OutOfMemoryError) {
      return "Out of memory. Give Java more (java -Xmx4g -jar ...), or use fewer --threads.";
    }
    return "Unexpected fault in catchlimit: " + fault + ". Run again with --debug, and report it.";
  }
}
