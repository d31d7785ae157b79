package org.catchlimit.aws.workflow;

import java.io.IOException;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.problem.Failure;

/** Why slices and scenarios of an attempt failed. A map does not pass its children's causes on. */
record Failures(S3Store bucket, Attempt attempt) {
  /** Keys sort by scenario and then slice, so the first is the fault that a laptop would meet. */
  void add(WorkItem item, Failure failure) throws IOException {
    String step =
        item.slices() == null ? "reduce" : String.format(Locale.ROOT, "%07d", item.slices().get(0));
    bucket.write(folder(item.scenario()) + "/" + step + ".json", JsonBinder.file(failure));
  }

  boolean has(int scenario) {
    return !bucket.list(folder(scenario)).isEmpty();
  }

  /** The first failure of each scenario that has one. */
  SortedMap<Integer, Failure> byScenario() throws IOException {
    SortedMap<Integer, Failure> failures = new TreeMap<>();
    for (String key : bucket.listDeep(attempt.failures())) {
      int scenario = Integer.parseInt(key.substring(0, key.indexOf('/')));
      if (!failures.containsKey(scenario)) {
        byte[] stored = bucket.read(attempt.failures() + "/" + key).orElseThrow();
        failures.put(scenario, JsonBinder.read(stored, Failure.class));
      }
    }
    return failures;
  }

  private String folder(int scenario) {
    return attempt.failures() + "/" + scenario;
  }
}
