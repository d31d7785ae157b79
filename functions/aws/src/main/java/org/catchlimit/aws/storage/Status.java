package org.catchlimit.aws.storage;

import java.util.Locale;

/** How a run, or the planning of it, stands. The state machine chooses its way by these words. */
public enum Status {
  /** Files are still being uploaded, so planning is tried again shortly. Never in latest.json. */
  UNSETTLED,
  /** The execution has nothing to do. Never in latest.json. */
  SKIPPED,
  /** An upload lacks files, which may yet arrive. */
  WAITING,
  RUNNING,
  DONE,
  FAILED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
