package org.catchlimit.aws.workflow;

import org.catchlimit.aws.storage.Status;

/** The planner's answers, other than a {@link RunState}. */
final class Planned {
  /** The upload is still changing: plan again after so many seconds. */
  record Unsettled(Status status, long seconds) {
    Unsettled(long seconds) {
      this(Status.UNSETTLED, seconds);
    }
  }

  /** The execution has nothing to do, and leaves latest.json alone. */
  record Skipped(Status status, String message) {
    Skipped(String why) {
      this(Status.SKIPPED, why);
    }
  }

  /**
   * What the two maps are to do.
   *
   * @param slices the key of the list of {@link WorkItem}s to evaluate
   * @param scenarios the key of the list of those to reduce
   */
  record Work(
      Status status,
      Attempt attempt,
      int concurrency,
      int tasks,
      String slices,
      String scenarios) {}

  private Planned() {}
}
