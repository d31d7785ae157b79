package org.catchlimit.testkit;

import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;

/** What the user is told of inputs that are refused: the warnings, and then the faults. */
public final class Refusal {
  private Refusal() {}

  /** By the steps of a run. */
  public static String of(Given given) {
    return by(given::run);
  }

  /** By the steps of "catchlimit check". */
  public static String onCheck(Given given) {
    return by(() -> given.scenario().describe(new Problems()));
  }

  private static String by(Runnable steps) {
    try {
      steps.run();
    } catch (InvalidInput fault) {
      return String.join("\n", fault.warnings()) + "\n" + fault.getMessage();
    }
    throw new AssertionError("the inputs were not refused");
  }
}
