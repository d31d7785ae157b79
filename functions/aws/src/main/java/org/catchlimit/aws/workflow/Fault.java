package org.catchlimit.aws.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import org.catchlimit.core.json.JsonBinder;
import org.catchlimit.core.problem.Failure;
import org.catchlimit.core.problem.InvalidInput;
import org.jspecify.annotations.Nullable;

/** What a Catch in the state machine hands on. The capitals are those of Step Functions. */
record Fault(@Nullable String Error, @Nullable String Cause) {
  /** What Lambda makes of an exception, as JSON inside the cause. */
  private record Thrown(@Nullable String errorMessage) {}

  /** Whether Step Functions itself reports it, as it does when a child of a map fails. */
  boolean isOfStepFunctions() {
    return kind().startsWith("States.");
  }

  Failure asFailure() {
    if (kind().startsWith("org.catchlimit.")) {
      return new Failure(message(), kind().equals(InvalidInput.class.getName()));
    }
    return new Failure(
        "AWS stopped a step with "
            + kind()
            + ": "
            + message()
            + "\nStart the run again; it computes only what is missing. "
            + "If a function ran out of time or memory, deploy with a larger MemorySize, or use smaller slices.",
        false);
  }

  private String kind() {
    return requireNonNullElse(Error, "");
  }

  private String message() {
    String cause = requireNonNullElse(Cause, "");
    try {
      return requireNonNullElse(
          JsonBinder.read(cause.getBytes(UTF_8), Thrown.class).errorMessage(), cause);
    } catch (IOException plainText) {
      // Step Functions' own causes are sentences.
      return cause;
    }
  }
}
