package org.catchlimit.escapement.output.words;

import java.util.List;
import java.util.Optional;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.result.GridUse;
import org.catchlimit.escapement.result.GridVerdict;
import org.catchlimit.escapement.result.SensitivityCase;

/** Tells the reader why a check or a figure is missing, or which years it lacks. */
public final class GridCautions {
  private GridCautions() {}

  public static void warn(List<GridVerdict> verdicts, Problems problems) {
    of(verdicts).forEach(caution -> problems.warn(caution + " The advice does not rest on it."));
  }

  public static List<String> of(List<GridVerdict> verdicts) {
    return verdicts.stream().flatMap(verdict -> of(verdict).stream()).toList();
  }

  /** Empty if all is well. */
  public static Optional<String> of(GridVerdict verdict) {
    String allLeftOut =
        "every one of its realizations needs an F of "
            + Decimals.plain(verdict.assumptions().kept().mostF())
            + " or more to take the observed catch";
    if (verdict.fault().isPresent()) {
      return Optional.of(
          subject(verdict.use())
              + " could not be made, because "
              + cause(verdict.fault().get(), allLeftOut)
              + ".");
    }
    return verdict.emptyYears().isEmpty()
        ? Optional.empty()
        : Optional.of(
            subject(verdict.use())
                + " lacks "
                + Words.years(verdict.emptyYears())
                + ", because there "
                + allLeftOut
                + ".");
  }

  private static String subject(GridUse use) {
    if (use instanceof SensitivityCase.Pinned pin) {
      return "The sensitivity case with "
          + Labels.name(pin.unknown())
          + " at its "
          + Setting.word(pin.level())
          + " level";
    }
    if (use instanceof GridUse.Drawing drawing) {
      return figures(drawing) + ", on at most " + drawing.mostLevels() + " levels of each unknown,";
    }
    return use == GridUse.Check.FINER
        ? "The check on a finer grid"
        : "The check on a grid of midpoints";
  }

  private static String figures(GridUse.Drawing drawing) {
    return switch (drawing) {
      case CONTOURS -> "The set of contour figures";
      case BY_MORTALITY -> "The set of figures by level of M";
      case SPRING_RATIO -> "The figure of B0 over spring biomass";
    };
  }

  private static String cause(GridVerdict.Fault fault, String allLeftOut) {
    if (fault instanceof GridVerdict.TooLarge large) {
      String things =
          switch (large.size()) {
            case LEVELS -> "levels of one unknown";
            case REALIZATIONS -> "realizations a year";
            case WEIGHTED_CELLS -> "correlated combinations of q, v and M";
          };
      return "it would have "
          + Decimals.grouped(large.count())
          + " "
          + things
          + ", and the limit is "
          + Decimals.grouped(large.limit());
    }
    if (fault instanceof GridVerdict.SurveyNotPositive negative) {
      return "its lowest level of the survey is not above 0 in "
          + Words.years(negative.years())
          + " (with surveyError: lognormal it would be)";
    }
    if (fault instanceof GridVerdict.NothingKept empty) {
      return "in " + Words.years(empty.years()) + " " + allLeftOut;
    }
    return "the correlation is too near perfect for its levels to keep equal weights";
  }
}
