package org.catchlimit.escapement.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * A grid made from the run's own, for a self-check or a figure. The run's grid being sound does not
 * make this one so, and it is handed out only if it passes the same tests. They are made once, when
 * it is first asked about, so a step that has no use for the grid does not pay for them.
 */
public final class DerivedGrid {
  /** What a year that keeps no realization does to the grid. */
  enum EmptyYear {
    /** Its figures are set against the run's, so they must be means over the same years. */
    SPOILS_IT,
    /** The other years are still worth showing. */
    DROPS_OUT
  }

  /**
   * What the tests found.
   *
   * @param fault why the grid cannot be used; null if it can
   */
  private record Verdict(@Nullable String fault, List<Integer> emptyYears) {
    static Verdict unusable(String fault) {
      return new Verdict(fault, List.of());
    }
  }

  private final String purpose;
  private final Assumptions assumptions;
  private final Supplier<Grid> make;
  private final List<Season> seasons;
  private final EmptyYear emptyYear;
  private @Nullable Verdict verdict;

  /** The purpose begins a sentence, as in "The check on a finer grid". */
  DerivedGrid(
      String purpose,
      Assumptions assumptions,
      Supplier<Grid> make,
      List<Season> seasons,
      EmptyYear emptyYear) {
    this.purpose = purpose;
    this.assumptions = assumptions;
    this.make = make;
    this.seasons = seasons;
    this.emptyYear = emptyYear;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  /** False if no year has the data for it, so that nothing will be drawn from it. */
  public boolean hasYears() {
    return !seasons.isEmpty();
  }

  public List<Season> seasons() {
    return seasons;
  }

  /** The one test that costs nothing. */
  public boolean isWithinLimits() {
    return overLimit().isEmpty();
  }

  public boolean isUsable() {
    return verdict().fault == null;
  }

  /** The grid, unless it is impossible. It is made afresh, as its weights are too large to keep. */
  public Optional<Grid> grid() {
    return isUsable() ? Optional.of(make.get()) : Optional.empty();
  }

  /** For the reader: why the grid is not used, or which years it lacks. Empty if all is well. */
  public Optional<String> caution() {
    Verdict found = verdict();
    if (found.fault != null) {
      return Optional.of(purpose + " could not be made, because " + found.fault + ".");
    }
    return found.emptyYears.isEmpty()
        ? Optional.empty()
        : Optional.of(
            purpose
                + " lacks "
                + Words.years(found.emptyYears)
                + ", because there "
                + allLeftOut()
                + ".");
  }

  private synchronized Verdict verdict() {
    if (verdict == null) {
      verdict = overLimit().map(Verdict::unusable).orElseGet(() -> test(make.get()));
    }
    return verdict;
  }

  private Optional<String> overLimit() {
    if (assumptions.mostLevels() > Parameter.MOST_LEVELS) {
      return over(assumptions.mostLevels(), "levels of one unknown", Parameter.MOST_LEVELS);
    }
    if (assumptions.realizations() > Assumptions.MOST_REALIZATIONS) {
      return over(assumptions.realizations(), "realizations a year", Assumptions.MOST_REALIZATIONS);
    }
    if (assumptions.isWeighted() && assumptions.cells() > (double) Correlation.MOST_CELLS) {
      return over(
          assumptions.cells(),
          "correlated combinations of q, v and M",
          (double) Correlation.MOST_CELLS);
    }
    return Optional.empty();
  }

  private static Optional<String> over(double count, String what, double limit) {
    return Optional.of(
        "it would have "
            + Decimals.grouped(count)
            + " "
            + what
            + ", and the limit is "
            + Decimals.grouped(limit));
  }

  private Verdict test(Grid grid) {
    List<Integer> negative = years(season -> !(grid.lowestSurveyValue(season) > 0));
    if (!negative.isEmpty()) {
      return Verdict.unusable(
          "its lowest level of the survey is not above 0 in "
              + Words.years(negative)
              + " (with surveyError: lognormal it would be)");
    }
    List<Integer> empty = years(season -> !grid.keepsAny(season));
    if (!empty.isEmpty() && (emptyYear == EmptyYear.SPOILS_IT || empty.size() == seasons.size())) {
      return Verdict.unusable("in " + Words.years(empty) + " " + allLeftOut());
    }
    if (!grid.canBeWeighted()) {
      return Verdict.unusable(
          "the correlation is too near perfect for its levels to keep equal weights");
    }
    return new Verdict(null, empty);
  }

  private List<Integer> years(Predicate<Season> test) {
    return seasons.stream().filter(test).map(Season::year).toList();
  }

  private String allLeftOut() {
    return "every one of its realizations needs an F of "
        + Decimals.plain(assumptions.mostF())
        + " or more to take the observed catch";
  }
}
