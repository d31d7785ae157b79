package org.catchlimit.escapement.result;

import org.catchlimit.escapement.model.Unknown;

/** One change to the analysis, made to see how far it moves the limit quota. */
public sealed interface SensitivityCase {
  /** Where among its levels an unknown is pinned. */
  enum Level {
    LOWEST,
    MIDDLE,
    HIGHEST
  }

  /** One unknown is taken as known. M is per week, and the survey's value is its quantile. */
  record Pinned(Unknown unknown, Level level, double value) implements SensitivityCase, GridUse {}

  /** One year does not count. */
  record YearLeftOut(int year) implements SensitivityCase {}

  /** Only the most recent usable years count. */
  record LastYears(int count) implements SensitivityCase {}
}
