package org.catchlimit.core.problem;

/** Why a scenario has no results, and whether that is for the user to mend. */
public record Failure(String message, boolean badInput) {
  public static Failure of(Throwable fault) {
    return new Failure(RunFailure.describe(fault), fault instanceof InvalidInput);
  }
}
