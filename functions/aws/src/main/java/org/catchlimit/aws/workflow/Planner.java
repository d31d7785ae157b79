package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.Layout;
import org.catchlimit.aws.storage.PinnedFolder;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.run.Analyses;
import org.catchlimit.core.run.Comparisons;
import org.catchlimit.core.run.Plan;
import org.catchlimit.core.run.Run;
import org.catchlimit.core.store.Store;
import org.catchlimit.core.text.Json;
import org.jspecify.annotations.Nullable;

/** The first step: from a request to a snapshot, a plan and the lists of work still to do. */
record Planner(S3Store bucket, Analyses analyses, int quietSeconds, int concurrency)
    implements Step {
  /** Events that arrive this soon after another's run began are taken as repeats. */
  private static final Duration REPEAT = Duration.ofMinutes(15);

  @Override
  public Json take(Json event) throws IOException {
    Object input = event.fields().get("request");
    var attempt =
        new Attempt(
            "",
            "",
            event.text("execution"),
            OffsetDateTime.parse(event.text("started")).toInstant());
    if (UploadEvent.is(input)) {
      Optional<UploadEvent> upload = UploadEvent.find(event.object("request"), bucket);
      if (upload.isEmpty()) {
        return States.skipped(
            "The upload is gone, or is not in a folder under inputs/ and is no workbook or .zip.");
      }
      if (upload.get().byCommand()) {
        return States.skipped(
            "\"catchlimit cloud run\" uploaded this file, and starts its own execution.");
      }
      Request request = Request.ofUpload(upload.get().key()).orElseThrow();
      return answer(
          () -> request, new Attempt("", request.name(), attempt.execution(), Instant.now()), true);
    }
    try {
      Request located = Request.locate(input, bucket.bucket());
      return answer(
          () -> located.withSettings(event.object("request")),
          new Attempt("", located.name(), attempt.execution(), attempt.requested()),
          false);
    } catch (InvalidInput fault) {
      return States.failed(attempt, Comparisons.Failure.of(fault));
    }
  }

  private Json answer(Supplier<Request> request, Attempt unread, boolean isUpload)
      throws IOException {
    try {
      return plan(request.get(), unread, isUpload);
    } catch (InvalidInput fault) {
      Json state =
          isUpload && fault.incomplete()
              ? States.of(Latest.WAITING, unread)
                  .with("message", States.shortened(fault.getMessage()))
              : States.failed(unread, Comparisons.Failure.of(fault));
      new Latest(bucket, unread.name()).offer(state);
      return state;
    }
  }

  private Json plan(Request request, Attempt unread, boolean isUpload) throws IOException {
    PinnedFolder uploaded =
        request.source().isEmpty()
            ? null
            : new PinnedFolder(
                bucket,
                Layout.INPUTS + (request.isFile() ? "" : request.source() + "/"),
                request.isFile() ? request.source() : "",
                request.versions());
    if (isUpload && uploaded != null) {
      // S3 gives times to the second, so a file may be up to a second younger than it seems.
      long left =
          Duration.between(unread.requested(), uploaded.changed().plusSeconds(quietSeconds + 1L))
              .toMillis();
      if (left > 0) {
        return new Json()
            .with("status", "unsettled")
            .with("seconds", Math.min(quietSeconds + 1L, left / 1000 + 1));
      }
    }
    var run =
        new Run(
            analyses,
            new InputFolder(inputs(request, uploaded)),
            request.name(),
            request.overrides());
    Plan plan = run.plan();
    var attempt = new Attempt(plan.id(), request.name(), unread.execution(), unread.requested());
    var latest = new Latest(bucket, attempt.name());
    var backlog = new Backlog(bucket, attempt, plan);
    Optional<Manifest> finished = backlog.finished();
    if (finished.isPresent()) {
      Json done = States.done(attempt, finished.get(), bucket);
      latest.offer(done);
      return done;
    }
    backlog.find(run);
    Json running =
        States.of(Latest.RUNNING, attempt)
            .with("slices", plan.slices())
            .with("tasks", backlog.slices().size());
    if (!latest.offerUnless(running, current -> isUpload && isUnderWay(current, attempt))) {
      return States.skipped("Another execution is running these inputs.");
    }
    snapshot(run.folder(), plan, uploaded);
    bucket.write(attempt.planKey("plan.json"), plan.toJson().toBytes());
    bucket.write(attempt.planKey("slices.json"), Json.compact(backlog.slices()).getBytes(UTF_8));
    bucket.write(
        attempt.planKey("scenarios.json"), Json.compact(backlog.scenarios()).getBytes(UTF_8));
    return new Json()
        .with("status", Latest.RUNNING)
        .with("attempt", attempt.toJson())
        .with("concurrency", concurrency)
        .with("tasks", backlog.slices().size())
        .with("slices", attempt.planKey("slices.json"))
        .with("scenarios", attempt.planKey("scenarios.json"));
  }

  private Store inputs(Request request, @Nullable PinnedFolder uploaded) throws IOException {
    if (uploaded == null) {
      return analyses.example(Analyses.DEFAULT_EXAMPLE).load();
    }
    if (uploaded.list("").isEmpty()) {
      throw new InvalidInput(
          Layout.INPUTS
              + request.source()
              + ": there are no files here. Upload the inputs first, or check the name.",
          true);
    }
    return request.isFile() ? Archive.asFolder(uploaded, request.source()) : uploaded;
  }

  private void snapshot(InputFolder folder, Plan plan, @Nullable PinnedFolder uploaded)
      throws IOException {
    for (String file : plan.inputs().keySet()) {
      String target = Layout.snapshot(plan.id()) + "/" + file;
      if (folder.held(file).isEmpty() && uploaded != null && uploaded.has(file)) {
        uploaded.copy(file, target);
      } else {
        bucket.write(target, folder.bytes(file));
      }
    }
  }

  private static boolean isUnderWay(Json current, Attempt attempt) {
    return Latest.is(current, Latest.RUNNING)
        && attempt.id().equals(current.text("id", ""))
        && !attempt.execution().equals(current.text("execution", ""))
        && Latest.requested(current).plus(REPEAT).isAfter(attempt.requested());
  }
}
