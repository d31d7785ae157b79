package org.catchlimit.aws.workflow;

import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Map;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.run.Comparisons;
import org.catchlimit.core.run.Plan;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;

/** The last step, however a run ends; it also notes why one slice or scenario failed. */
record Finisher(S3Store bucket, Analyses analyses) implements Step {
  @Override
  public Json take(Json event) throws IOException {
    if (event.has("item")) {
      return note(event);
    }
    return event.has("fault") ? fail(event) : finish(Attempt.of(event.object("attempt")));
  }

  private Json note(Json event) throws IOException {
    Attempt attempt = Attempt.of(event.object("attempt"));
    Comparisons.Failure failure = Failures.caught(event.object("fault"));
    new Failures(bucket, attempt).add(event.object("item"), failure);
    if (!attempt.readPlan(bucket).isBatch()) {
      throw new RunFailure(failure.message());
    }
    return new Json();
  }

  private Json finish(Attempt attempt) throws IOException {
    Plan plan = attempt.readPlan(bucket);
    Store results = bucket.under(attempt.results());
    Map<Integer, Comparisons.Failure> failures = new Failures(bucket, attempt).byScenario();
    if (!plan.isBatch() && !failures.isEmpty()) {
      return publish(attempt, States.failed(attempt, failures.values().iterator().next()));
    }
    Manifest manifest =
        plan.isBatch()
            ? Comparisons.finishBatch(
                analyses, plan, failures, results, WORKERS, attempt.requested())
            : Manifest.read(results)
                .orElseThrow(
                    () -> new RunFailure("The results have no manifest. Start the run again."));
    return publish(attempt, States.done(attempt, manifest, bucket));
  }

  private Json fail(Json state) throws IOException {
    Comparisons.Failure failure = Failures.caught(state.object("fault"));
    if (!state.object("plan").has("attempt")) {
      var attempt =
          new Attempt(
              "",
              nameOf(state),
              state.text("execution"),
              OffsetDateTime.parse(state.text("started")).toInstant());
      return publish(attempt, States.failed(attempt, failure));
    }
    Attempt attempt = Attempt.of(state.object("plan").object("attempt"));
    if (state.object("fault").text("Error", "").startsWith("States.")) {
      failure =
          new Failures(bucket, attempt).byScenario().values().stream().findFirst().orElse(failure);
    }
    return publish(attempt, States.failed(attempt, failure));
  }

  /** The name of a run whose planning crashed; "" if its request has none. */
  private String nameOf(Json state) {
    Object input = state.fields().get("request");
    try {
      return UploadEvent.is(input)
          ? Request.ofUpload(UploadEvent.readings(state.object("request")).get(0))
              .map(Request::name)
              .orElse("")
          : Request.locate(input, bucket.bucket()).name();
    } catch (InvalidInput nameless) {
      return "";
    }
  }

  private Json publish(Attempt attempt, Json state) {
    if (!attempt.name().isEmpty()) {
      new Latest(bucket, attempt.name()).offer(state);
    }
    return state;
  }
}
