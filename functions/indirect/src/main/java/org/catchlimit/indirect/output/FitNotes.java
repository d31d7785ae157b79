package org.catchlimit.indirect.output;

import static java.util.stream.Collectors.joining;

import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Fit;
import org.catchlimit.indirect.model.Note;

/** A depletion fit's notes in words. */
final class FitNotes {
  private FitNotes() {}

  /** A sentence for each; "" if it has none. */
  static String inWords(Fit fit) {
    return fit.notes().stream().map(FitNotes::sentence).collect(joining(" "));
  }

  private static String sentence(Note note) {
    String periods = Decimals.count(note.periods(), "period");
    return switch (note.kind()) {
      case NO_EFFORT -> "No period has any effort, so there is no catch rate.";
      case NO_CATCH -> "Every catch is 0, so nothing was removed.";
      case EFFORT_CANNOT_BE_SUMMED ->
          "This method adds up the effort, which is missing, or 0 beside a catch, in "
              + periods
              + ".";
      case TOO_FEW_WITH_EFFORT ->
          "A fit needs at least 3 periods with effort, and this series has " + note.periods() + ".";
      case TOO_FEW_WITH_EFFORT_AND_CATCH ->
          "A fit needs at least 3 periods with effort and catch, and this series has "
              + note.periods()
              + ".";
      case NOTHING_REMOVED_BETWEEN_RATES ->
          "Nothing was removed between the periods that have a catch rate.";
      case NATURAL_MORTALITY_LEAVES_NOTHING ->
          "Natural mortality this high would leave no stock. Check that it is per period.";
      case RATE_IS_CONSTANT ->
          "The data show no depletion: the catch rate is the same in every period.";
      case RATE_DOES_NOT_FALL -> "The data show no depletion: the catch rate does not fall.";
      case FALL_IS_WITHIN_NATURAL_MORTALITY ->
          "The data show no depletion: the catch rate falls no faster than natural mortality explains.";
      case FALL_IS_NOT_SIGNIFICANT ->
          "The data show no depletion: the fall in the catch rate is not significant.";
      case FALL_IS_FASTER_THAN_CATCH_EXPLAINS ->
          "The likelihood has no maximum: the catch rate falls faster than the catch can explain, even if it took the whole stock.";
      case NO_FINITE_STOCK -> "The likelihood has no maximum at any finite stock.";
      case WHOLE_CATCH_AT_START ->
          "The likelihood has no maximum: the whole catch came at the start, so q has no upper limit.";
      case NO_LOWER_LIMIT -> "N0 is too uncertain to have a lower limit above 0.";
      case STOCK_IS_BELOW_CATCH -> "N0 is less than the catch that was taken, so it is too low.";
      case CATCH_WITHOUT_RATE ->
          "Effort is missing, or 0 beside a catch, in "
              + periods
              + ": that catch counts as removed, but gives no catch rate.";
      case ZERO_CATCH_LEFT_OUT ->
          "A catch of 0 has no logarithm, which leaves out " + periods + ".";
    };
  }
}
