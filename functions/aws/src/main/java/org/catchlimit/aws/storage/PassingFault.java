package org.catchlimit.aws.storage;

import org.jspecify.annotations.Nullable;

/** S3 was busy or out of reach. The state machine names this class, and retries on it. */
public final class PassingFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PassingFault(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
