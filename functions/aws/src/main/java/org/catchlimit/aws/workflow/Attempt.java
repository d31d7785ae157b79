package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.Layout;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.run.Plan;
import org.catchlimit.core.store.Sha256;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;

/**
 * One execution's go at a run. It is all that passes between the states, so no payload grows with
 * the run. Executions of one run share its snapshot and partials; each has its own plan.
 */
record Attempt(String id, String name, String execution, Instant requested) {
  static Attempt of(Json json) {
    return new Attempt(
        json.text("id"), json.text("name"), json.text("execution"), Latest.requested(json));
  }

  Json toJson() {
    return new Json()
        .with("id", id)
        .with("name", name)
        .with("execution", execution)
        .with("requested", requested.toString());
  }

  String planKey(String file) {
    return "runs/" + id + "/plan/" + token() + "/" + file;
  }

  String failures() {
    return "runs/" + id + "/failures/" + token();
  }

  String results() {
    return Layout.results(name, id);
  }

  String partials(int scenario) {
    return Layout.partials(id) + "/" + scenario;
  }

  Plan readPlan(Store bucket) throws IOException {
    return Plan.of(
        Json.parse(
            bucket
                .read(planKey("plan.json"))
                .orElseThrow(
                    () -> new RunFailure("The run's plan is gone. Start the run again."))));
  }

  private String token() {
    return Sha256.of(execution.getBytes(UTF_8)).substring(0, 12);
  }
}
