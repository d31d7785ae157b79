package org.catchlimit.core.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that the user has to mend. Its message is complete, and is never retried. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean incomplete;
  private final transient List<String> warnings;
  private final transient @Nullable Problems list;

  public InvalidInput(String message) {
    this(message, false);
  }

  public InvalidInput(String message, boolean incomplete) {
    this(message, incomplete, List.of());
  }

  public InvalidInput(String message, boolean incomplete, List<String> warnings) {
    this(message, incomplete, warnings, null);
  }

  InvalidInput(String message, boolean incomplete, List<String> warnings, @Nullable Problems list) {
    super(message);
    this.list = list;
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

  /** Whether its message is the faults of this list. */
  boolean cameFrom(Problems problems) {
    return problems.equals(list);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
