package org.catchlimit.aws.workflow;

import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.RunState;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.problem.Failure;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.RunFailure;
import org.catchlimit.core.results.BatchResults;
import org.catchlimit.core.store.Store;
import org.jspecify.annotations.Nullable;

/** The last step, however a run ends; it also notes why one slice or scenario failed. */
record Finisher(S3Store bucket, Analyses analyses) implements Step {
  /** Tells the three events below apart. */
  private record Kind(@Nullable WorkItem item, @Nullable Fault fault) {}

  /** Both maps have ended. */
  private record Ended(Attempt attempt) {}

  /** One item of a map failed. */
  private record ItemFailed(Attempt attempt, WorkItem item, Fault fault) {}

  /** A state outside the maps failed, or a whole map did. */
  private record RunFailed(
      @Nullable Object request,
      String execution,
      Instant started,
      @Nullable LastPlan plan,
      Fault fault) {}

  /** The planner's last answer, which has an attempt if it was {@link Planned.Work}. */
  private record LastPlan(@Nullable Attempt attempt) {}

  @Override
  public Record take(byte[] event) throws IOException {
    Kind kind = JsonBinder.read(event, Kind.class);
    if (kind.item() != null) {
      return note(JsonBinder.read(event, ItemFailed.class));
    }
    return kind.fault() != null
        ? fail(JsonBinder.read(event, RunFailed.class))
        : finish(JsonBinder.read(event, Ended.class).attempt());
  }

  private Stored note(ItemFailed event) throws IOException {
    Failure failure = event.fault().asFailure();
    new Failures(bucket, event.attempt()).add(event.item(), failure);
    if (!event.attempt().readPlan(bucket).isBatch()) {
      throw new RunFailure(failure.message());
    }
    return new Stored();
  }

  private RunState finish(Attempt attempt) throws IOException {
    Plan plan = attempt.readPlan(bucket);
    Store results = bucket.under(attempt.results());
    Map<Integer, Failure> failures = new Failures(bucket, attempt).byScenario();
    if (!plan.isBatch() && !failures.isEmpty()) {
      return publish(attempt, States.failed(attempt, failures.values().iterator().next()));
    }
    Manifest manifest =
        plan.isBatch()
            ? BatchResults.finish(analyses, plan, failures, results, WORKERS, attempt.requested())
            : Manifest.read(results)
                .orElseThrow(
                    () -> new RunFailure("The results have no manifest. Start the run again."));
    return publish(attempt, States.done(attempt, manifest, bucket));
  }

  private RunState fail(RunFailed event) throws IOException {
    Failure failure = event.fault().asFailure();
    Attempt attempt = event.plan() == null ? null : event.plan().attempt();
    if (attempt == null) {
      var unplanned = new Attempt("", nameOf(event.request()), event.execution(), event.started());
      return publish(unplanned, States.failed(unplanned, failure));
    }
    if (event.fault().isOfStepFunctions()) {
      failure =
          new Failures(bucket, attempt).byScenario().values().stream().findFirst().orElse(failure);
    }
    return publish(attempt, States.failed(attempt, failure));
  }

  /** The name of a run whose planning crashed; "" if its request has none. */
  private String nameOf(@Nullable Object input) {
    try {
      Optional<UploadEvent> upload = UploadEvent.of(input);
      return upload.isPresent()
          ? Request.ofUpload(upload.get().possibleKeys().get(0)).map(Request::name).orElse("")
          : Request.locate(input, bucket.bucket()).name();
    } catch (InvalidInput nameless) {
      return "";
    }
  }

  private RunState publish(Attempt attempt, RunState state) {
    if (!attempt.name().isEmpty()) {
      new Latest(bucket, attempt.name()).offer(state);
    }
    return state;
  }
}
