package org.catchlimit.aws.storage;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What latest.json, and an execution's output, say of a run. Its status decides which parts it has.
 *
 * @param id null until the inputs have been read
 * @param slices while it runs: how many the plan has
 * @param tasks while it runs: the invocations that compute those not yet stored
 * @param error {@link #BAD_INPUT} or "RunFailure", with which a failed execution ends
 * @param message why it waits or failed, or why some of its scenarios did
 */
public record RunState(
    Status status,
    @Nullable String id,
    String name,
    Instant requested,
    String execution,
    @Nullable Long slices,
    @Nullable Integer tasks,
    @Nullable List<String> advice,
    @Nullable List<String> warnings,
    @Nullable String results,
    @Nullable Links links,
    @Nullable Integer failedScenarios,
    @Nullable String error,
    @Nullable String message) {
  public static final String BAD_INPUT = "InvalidInput";

  /** Where a finished run's files are: three s3:// addresses, and the folder in AWS's console. */
  public record Links(String results, String manifest, @Nullable String report, String console) {}

  public RunState {
    requireNonNull(status, "status");
    requireNonNull(requested, "requested");
  }

  /** Whether it is known to be of the run with this id. */
  public boolean isOfRun(@Nullable String runId) {
    return id != null && id.equals(runId);
  }

  /** The same run, failed without its execution having said so. */
  public RunState cutShort(String why) {
    return new RunState(
        Status.FAILED,
        id,
        name,
        requested,
        execution,
        slices,
        tasks,
        advice,
        warnings,
        results,
        links,
        failedScenarios,
        error,
        why);
  }

  RunState requestedAt(Instant time) {
    return new RunState(
        status,
        id,
        name,
        time,
        execution,
        slices,
        tasks,
        advice,
        warnings,
        results,
        links,
        failedScenarios,
        error,
        message);
  }
}
