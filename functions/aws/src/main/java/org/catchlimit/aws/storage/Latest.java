package org.catchlimit.aws.storage;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.catchlimit.core.json.JsonBinder;

/** results/NAME/latest.json: the state of the run that was asked for most recently. */
public record Latest(S3Store bucket, String name) {
  private static final int MOST_TRIES = 30;

  /** Nothing if the file is absent or damaged. */
  public Optional<RunState> read() {
    return bucket.readTagged(Layout.latest(name)).flatMap(Latest::parse);
  }

  /** Sets the state, unless that of a later request is there. */
  public void offer(RunState state) {
    offerUnless(state, current -> false);
  }

  /** The same, but returns false, and changes nothing, if the current state passes a test. */
  public boolean offerUnless(RunState state, Predicate<RunState> blocks) {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Optional<S3Store.Tagged> earlier = bucket.readTagged(Layout.latest(name));
      RunState current = earlier.flatMap(Latest::parse).orElse(null);
      if (current != null && blocks.test(current)) {
        return false;
      }
      Optional<RunState> next = current == null ? Optional.of(state) : successor(current, state);
      if (next.isEmpty()
          || bucket.replace(Layout.latest(name), earlier, JsonBinder.file(next.get()))) {
        return true;
      }
    }
    throw new PassingFault(
        "Too many executions are updating " + Layout.latest(name) + " at once.", null);
  }

  /** The later request wins. But of two executions of one run, one that finished it wins. */
  private static Optional<RunState> successor(RunState current, RunState offered) {
    boolean sameRun = offered.isOfRun(current.id());
    boolean older = offered.requested().isBefore(current.requested());
    boolean alreadyDone = current.status() == Status.DONE;
    if (sameRun && offered.status() == Status.DONE && older && !alreadyDone) {
      return Optional.of(offered.requestedAt(current.requested()));
    }
    return older || (sameRun && alreadyDone && offered.status() == Status.FAILED)
        ? Optional.empty()
        : Optional.of(offered);
  }

  private static Optional<RunState> parse(S3Store.Tagged file) {
    try {
      return Optional.of(JsonBinder.read(file.content().asByteArray(), RunState.class));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
