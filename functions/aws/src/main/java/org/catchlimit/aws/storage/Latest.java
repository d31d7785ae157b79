package org.catchlimit.aws.storage;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import org.catchlimit.core.text.Json;

/** results/NAME/latest.json: the state of the run that was asked for most recently. */
public record Latest(S3Store bucket, String name) {
  public static final String WAITING = "waiting";
  public static final String RUNNING = "running";
  public static final String DONE = "done";
  public static final String FAILED = "failed";
  private static final int MOST_TRIES = 30;

  public Optional<Json> read() {
    return bucket.readTagged(Layout.latest(name)).map(S3Store.Tagged::json);
  }

  /** Sets the state, unless that of a later request is there. */
  public void offer(Json state) {
    offerUnless(state, current -> false);
  }

  /** The same, but returns false, and changes nothing, if the current state passes a test. */
  public boolean offerUnless(Json state, Predicate<Json> blocks) {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Optional<S3Store.Tagged> earlier = bucket.readTagged(Layout.latest(name));
      Json current =
          earlier.map(S3Store.Tagged::json).filter(json -> json.has("requested")).orElse(null);
      if (current != null && blocks.test(current)) {
        return false;
      }
      Optional<Json> next = current == null ? Optional.of(state) : successor(current, state);
      if (next.isEmpty() || bucket.replace(Layout.latest(name), earlier, next.get())) {
        return true;
      }
    }
    throw new PassingFault(
        "Too many executions are updating " + Layout.latest(name) + " at once.", null);
  }

  /** The later request wins. But of two executions of one run, one that finished it wins. */
  private static Optional<Json> successor(Json current, Json offered) {
    boolean sameRun = offered.has("id") && offered.text("id").equals(current.text("id", ""));
    boolean older = requested(offered).isBefore(requested(current));
    if (sameRun && is(offered, DONE) && older && !is(current, DONE)) {
      return Optional.of(Json.of(offered.fields()).with("requested", current.text("requested")));
    }
    return older || (sameRun && is(current, DONE) && is(offered, FAILED))
        ? Optional.empty()
        : Optional.of(offered);
  }

  public static boolean is(Json state, String status) {
    return status.equals(state.text("status", ""));
  }

  public static Instant requested(Json state) {
    return Instant.parse(state.text("requested"));
  }
}
