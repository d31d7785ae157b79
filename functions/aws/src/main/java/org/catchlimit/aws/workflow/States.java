package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import org.catchlimit.aws.storage.RunState;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.aws.storage.Status;
import org.catchlimit.core.contract.ListedScenario;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.Failure;
import org.jspecify.annotations.Nullable;

/** Makes an attempt's {@link RunState} for each status. */
final class States {
  /** A Fail state's cause holds 32,768 characters. */
  private static final int LONGEST_MESSAGE = 30_000;

  private static final String REPORT = "report.html";

  private States() {}

  static RunState waiting(Attempt attempt, String why) {
    return halted(Status.WAITING, attempt, null, why);
  }

  static RunState failed(Attempt attempt, Failure failure) {
    String error = failure.badInput() ? RunState.BAD_INPUT : "RunFailure";
    return halted(Status.FAILED, attempt, error, failure.message());
  }

  static RunState running(Attempt attempt, long slices, int tasks) {
    return new RunState(
        Status.RUNNING,
        attempt.id(),
        attempt.name(),
        attempt.requested(),
        attempt.execution(),
        slices,
        tasks,
        /* advice= */ null,
        /* warnings= */ null,
        /* results= */ null,
        /* links= */ null,
        /* failedScenarios= */ null,
        /* error= */ null,
        /* message= */ null);
  }

  static RunState done(Attempt attempt, Manifest manifest, S3Store bucket) {
    RunState.Links links = links(attempt.results() + "/", manifest, bucket);
    List<ListedScenario> failures = manifest.failures();
    String why = failures.stream().map(ListedScenario::explanation).collect(joining("\n"));
    return new RunState(
        Status.DONE,
        attempt.id(),
        attempt.name(),
        attempt.requested(),
        attempt.execution(),
        /* slices= */ null,
        /* tasks= */ null,
        manifest.summary(),
        manifest.warnings(),
        links.results(),
        links,
        failures.isEmpty() ? null : failures.size(),
        /* error= */ null,
        failures.isEmpty() ? null : shortened(why));
  }

  private static RunState halted(
      Status status, Attempt attempt, @Nullable String error, String why) {
    return new RunState(
        status,
        attempt.id().isEmpty() ? null : attempt.id(),
        attempt.name(),
        attempt.requested(),
        attempt.execution(),
        /* slices= */ null,
        /* tasks= */ null,
        /* advice= */ null,
        /* warnings= */ null,
        /* results= */ null,
        /* links= */ null,
        /* failedScenarios= */ null,
        error,
        shortened(why));
  }

  private static RunState.Links links(String folder, Manifest manifest, S3Store bucket) {
    return new RunState.Links(
        bucket.uri(folder),
        bucket.uri(folder + Manifest.NAME),
        manifest.outputs().containsKey(REPORT) ? bucket.uri(folder + REPORT) : null,
        "https://console.aws.amazon.com/s3/buckets/"
            + bucket.bucket()
            + "?region="
            + bucket.s3().serviceClientConfiguration().region().id()
            + "&prefix="
            + URLEncoder.encode(folder, UTF_8).replace("+", "%20"));
  }

  private static String shortened(String message) {
    return message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, LONGEST_MESSAGE) + "\n... and more.";
  }
}
