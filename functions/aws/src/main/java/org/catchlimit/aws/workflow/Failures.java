package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.run.Comparisons;
import org.catchlimit.core.text.Json;

/** Why slices and scenarios of an attempt failed. A map does not pass its children's causes on. */
record Failures(S3Store bucket, Attempt attempt) {
  /** Keys sort by scenario and then slice, so the first is the fault that a laptop would meet. */
  void add(Json item, Comparisons.Failure failure) throws IOException {
    String slice =
        item.has("slices")
            ? String.format(Locale.ROOT, "%07.0f", item.numbers("slices").get(0))
            : "reduce";
    bucket.write(
        folder(item.integer("scenario")) + "/" + slice + ".json",
        new Json()
            .with("message", failure.message())
            .with("badInput", failure.badInput())
            .toBytes());
  }

  boolean has(int scenario) {
    return !bucket.list(folder(scenario)).isEmpty();
  }

  /** The first failure of each scenario that has one. */
  SortedMap<Integer, Comparisons.Failure> byScenario() throws IOException {
    SortedMap<Integer, Comparisons.Failure> failures = new TreeMap<>();
    for (String key : bucket.listDeep(attempt.failures())) {
      int scenario = Integer.parseInt(key.substring(0, key.indexOf('/')));
      if (!failures.containsKey(scenario)) {
        Json json = Json.parse(bucket.read(attempt.failures() + "/" + key).orElseThrow());
        failures.put(
            scenario, new Comparisons.Failure(json.text("message"), json.flag("badInput")));
      }
    }
    return failures;
  }

  /** A fault as a Catch hands it on. A function's own is JSON inside the cause. */
  static Comparisons.Failure caught(Json fault) {
    String error = fault.text("Error", "");
    String cause = fault.text("Cause", "");
    try {
      cause = Json.parse(cause.getBytes(UTF_8)).text("errorMessage", cause);
    } catch (IOException plainText) {
      // Step Functions' own causes are sentences.
    }
    if (error.startsWith("org.catchlimit.")) {
      return new Comparisons.Failure(cause, error.equals(InvalidInput.class.getName()));
    }
    return new Comparisons.Failure(
        "AWS stopped a step with "
            + error
            + ": "
            + cause
            + "\nStart the run again; it computes only what is missing. "
            + "If a function ran out of time or memory, deploy with a larger MemorySize, or use smaller slices.",
        false);
  }

  private String folder(int scenario) {
    return attempt.failures() + "/" + scenario;
  }
}
