package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.List;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.run.Comparisons;
import org.catchlimit.core.text.Json;

/** What latest.json, and an execution's output, say. */
final class States {
  /** A Fail state's cause holds 32,768 characters. */
  private static final int LONGEST_MESSAGE = 30_000;

  private States() {}

  /** The id is "" until the inputs have been read. */
  static Json of(String status, Attempt attempt) {
    return new Json()
        .with("status", status)
        .with("id", attempt.id().isEmpty() ? null : attempt.id())
        .with("name", attempt.name())
        .with("requested", attempt.requested().toString())
        .with("execution", attempt.execution());
  }

  static Json failed(Attempt attempt, Comparisons.Failure failure) {
    return of(Latest.FAILED, attempt)
        .with("error", failure.badInput() ? "InvalidInput" : "RunFailure")
        .with("message", shortened(failure.message()));
  }

  static Json done(Attempt attempt, Manifest manifest, S3Store bucket) {
    String folder = attempt.results() + "/";
    String region = bucket.s3().serviceClientConfiguration().region().id();
    Json links =
        new Json()
            .with("results", bucket.uri(folder))
            .with("manifest", bucket.uri(folder + Manifest.NAME))
            .with(
                "report",
                manifest.outputs().containsKey("report.html")
                    ? bucket.uri(folder + "report.html")
                    : null)
            .with(
                "console",
                "https://console.aws.amazon.com/s3/buckets/"
                    + bucket.bucket()
                    + "?region="
                    + region
                    + "&prefix="
                    + URLEncoder.encode(folder, UTF_8).replace("+", "%20"));
    List<Json> failures = manifest.failures();
    return of(Latest.DONE, attempt)
        .with("advice", manifest.summary())
        .with("warnings", manifest.warnings())
        .with("results", bucket.uri(folder))
        .with("links", links)
        .with("failedScenarios", failures.isEmpty() ? null : failures.size())
        .with(
            "message",
            failures.isEmpty()
                ? null
                : shortened(
                    failures.stream()
                        .map(
                            failure ->
                                "Scenario "
                                    + failure.text("name")
                                    + " failed: "
                                    + failure.text("message"))
                        .collect(joining("\n"))));
  }

  /** For an execution that has nothing to do. It leaves latest.json alone. */
  static Json skipped(String why) {
    return new Json().with("status", "skipped").with("message", why);
  }

  static String shortened(String message) {
    return message.length() <= LONGEST_MESSAGE
        ? message
        : message.substring(0, LONGEST_MESSAGE) + "\n... and more.";
  }
}
