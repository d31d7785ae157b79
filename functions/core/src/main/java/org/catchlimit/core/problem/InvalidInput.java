package org.catchlimit.core.problem;

import java.util.List;

/** Input that the user has to mend. Its message is complete, and is never retried. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean incomplete;
  private final transient List<String> warnings;

  public InvalidInput(String message) {
    this(message, false);
  }

  public InvalidInput(String message, boolean incomplete) {
    this(message, incomplete, List.of());
  }

  public InvalidInput(String message, boolean incomplete, List<String> warnings) {
    super(message);
    this.incomplete = incomplete;
    this.warnings = warnings;
  }

  /** What else was found odd, which often is the cause. */
  public List<String> warnings() {
    return warnings;
  }

  /** True if the only fault is that files are missing or empty, as in the middle of an upload. */
  public boolean incomplete() {
    return incomplete;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
