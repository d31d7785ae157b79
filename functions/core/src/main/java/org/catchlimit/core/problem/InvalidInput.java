package org.catchlimit.core.problem;

/** Input that the user has to mend. Its message is complete, and is never retried. */
public final class InvalidInput extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean incomplete;

  public InvalidInput(String message) {
    this(message, false);
  }

  public InvalidInput(String message, boolean incomplete) {
    super(message);
    this.incomplete = incomplete;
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
