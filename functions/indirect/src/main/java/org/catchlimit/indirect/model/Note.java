package org.catchlimit.indirect.model;

/**
 * Why a depletion fit has no stock, or what to bear in mind about the one that it has.
 *
 * @param periods how many periods it concerns; 0 for a kind that counts none
 */
public record Note(Kind kind, int periods) {
  /** What there is to say. */
  public enum Kind {
    NO_EFFORT,
    NO_CATCH,
    /** The method adds up effort, and some periods' is unknown. */
    EFFORT_CANNOT_BE_SUMMED,
    TOO_FEW_WITH_EFFORT,
    TOO_FEW_WITH_EFFORT_AND_CATCH,
    NOTHING_REMOVED_BETWEEN_RATES,
    NATURAL_MORTALITY_LEAVES_NOTHING,
    RATE_IS_CONSTANT,
    RATE_DOES_NOT_FALL,
    FALL_IS_WITHIN_NATURAL_MORTALITY,
    FALL_IS_NOT_SIGNIFICANT,
    FALL_IS_FASTER_THAN_CATCH_EXPLAINS,
    /** The likelihood keeps rising with the stock. */
    NO_FINITE_STOCK,
    WHOLE_CATCH_AT_START,
    NO_LOWER_LIMIT,
    STOCK_IS_BELOW_CATCH,
    /** Some periods' catch counts as removed, though their effort is unknown. */
    CATCH_WITHOUT_RATE,
    /** The method takes logarithms, and so leaves out periods without catch. */
    ZERO_CATCH_LEFT_OUT
  }

  public Note {
    if (periods < 0) {
      throw new IllegalArgumentException("periods must not be negative, was " + periods);
    }
  }

  static Note of(Kind kind) {
    return new Note(kind, 0);
  }
}
