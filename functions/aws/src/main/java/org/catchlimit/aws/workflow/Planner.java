package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchlimit.aws.storage.Latest;
import org.catchlimit.aws.storage.Layout;
import org.catchlimit.aws.storage.PinnedFolder;
import org.catchlimit.aws.storage.RunState;
import org.catchlimit.aws.storage.S3Store;
import org.catchlimit.aws.storage.Status;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.examples.Examples;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Plan;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.problem.Failure;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.store.Store;
import org.jspecify.annotations.Nullable;

/** The first step: from a request to a snapshot, a plan and the lists of work still to do. */
record Planner(S3Store bucket, Analyses analyses, int quietSeconds, int concurrency)
    implements Step {
  /** Events that arrive this soon after another's run began are taken as repeats. */
  private static final Duration REPEAT = Duration.ofMinutes(15);

  /** The execution's input, whatever it is, and what Step Functions knows of the execution. */
  private record Event(@Nullable Object request, String execution, Instant started) {}

  @Override
  public Record take(byte[] json) throws IOException {
    Event event = JsonBinder.read(json, Event.class);
    Object input = event.request();
    var attempt = new Attempt("", "", event.execution(), event.started());
    Optional<UploadEvent> uploadEvent = UploadEvent.of(input);
    if (uploadEvent.isPresent()) {
      Optional<UploadEvent.Upload> upload = uploadEvent.get().find(bucket);
      if (upload.isEmpty()) {
        return new Planned.Skipped(
            "The upload is gone, or is not in a folder under inputs/ and is no workbook or .zip.");
      }
      if (upload.get().byCommand()) {
        return new Planned.Skipped(
            "\"catchlimit cloud run\" uploaded this file, and starts its own execution.");
      }
      Request request = Request.ofUpload(upload.get().key()).orElseThrow();
      return answer(
          () -> request, new Attempt("", request.name(), attempt.execution(), Instant.now()), true);
    }
    try {
      Request located = Request.locate(input, bucket.bucket());
      return answer(
          () -> located.withSettings((Map<?, ?>) requireNonNull(input)),
          new Attempt("", located.name(), attempt.execution(), attempt.requested()),
          false);
    } catch (InvalidInput fault) {
      return States.failed(attempt, Failure.of(fault));
    }
  }

  private Record answer(Supplier<Request> request, Attempt unread, boolean isUpload)
      throws IOException {
    try {
      return plan(request.get(), unread, isUpload);
    } catch (InvalidInput fault) {
      RunState state =
          isUpload && fault.incomplete()
              ? States.waiting(unread, fault.getMessage())
              : States.failed(unread, Failure.of(fault));
      new Latest(bucket, unread.name()).offer(state);
      return state;
    }
  }

  private Record plan(Request request, Attempt unread, boolean isUpload) throws IOException {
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
        return new Planned.Unsettled(Math.min(quietSeconds + 1L, left / 1000 + 1));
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
      RunState done = States.done(attempt, finished.get(), bucket);
      latest.offer(done);
      return done;
    }
    backlog.find(run);
    RunState running = States.running(attempt, plan.slices(), backlog.slices().size());
    if (!latest.offerUnless(running, current -> isUpload && isUnderWay(current, attempt))) {
      return new Planned.Skipped("Another execution is running these inputs.");
    }
    snapshot(run.folder(), plan, uploaded);
    bucket.write(attempt.planKey("plan.json"), JsonBinder.file(plan));
    var work =
        new Planned.Work(
            Status.RUNNING,
            attempt,
            concurrency,
            backlog.slices().size(),
            attempt.planKey("slices.json"),
            attempt.planKey("scenarios.json"));
    bucket.write(work.slices(), JsonBinder.line(backlog.slices()).getBytes(UTF_8));
    bucket.write(work.scenarios(), JsonBinder.line(backlog.scenarios()).getBytes(UTF_8));
    return work;
  }

  private Store inputs(Request request, @Nullable PinnedFolder uploaded) throws IOException {
    if (uploaded == null) {
      return new Examples(analyses).named(Examples.DEFAULT).load();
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

  private static boolean isUnderWay(RunState current, Attempt attempt) {
    return current.status() == Status.RUNNING
        && current.isOfRun(attempt.id())
        && !attempt.execution().equals(current.execution())
        && current.requested().plus(REPEAT).isAfter(attempt.requested());
  }
}
