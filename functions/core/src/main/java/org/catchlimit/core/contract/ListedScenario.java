package org.catchlimit.core.contract;

import org.catchlimit.core.problem.Failure;
import org.jspecify.annotations.Nullable;

/** A scenario in its batch's manifest: done, with a folder and an id, or failed, with the cause. */
public record ListedScenario(
    String name,
    String status,
    @Nullable String folder,
    @Nullable String id,
    @Nullable String message,
    @Nullable Boolean badInput) {
  public static ListedScenario done(String name, String folder, String id) {
    return new ListedScenario(name, "done", folder, id, null, null);
  }

  public static ListedScenario failed(String name, Failure failure) {
    return new ListedScenario(name, "failed", null, null, failure.message(), failure.badInput());
  }

  /** Whether it failed for a reason that the user has to mend, so that another try is of no use. */
  public boolean hasBadInput() {
    return Boolean.TRUE.equals(badInput);
  }

  /** The line that tells a user why it failed. */
  public String explanation() {
    return "Scenario " + name + " failed: " + message;
  }
}
