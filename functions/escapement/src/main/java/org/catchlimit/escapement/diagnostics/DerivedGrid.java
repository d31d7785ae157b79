package org.catchlimit.escapement.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.GridLimits;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.GridUse;
import org.catchlimit.escapement.result.GridVerdict;
import org.jspecify.annotations.Nullable;

/**
 * A grid made from the run's own, for a self-check or a figure. The run's grid being sound does not
 * make this one so, and it is handed out only if it passes the same tests. They are made once, when
 * it is first asked about, so a step that has no use for the grid does not pay for them.
 */
public final class DerivedGrid {
  private final GridUse use;
  private final Assumptions assumptions;
  private final Supplier<Grid> make;
  private final List<Season> seasons;
  private @Nullable GridVerdict verdict;

  DerivedGrid(GridUse use, Assumptions assumptions, Supplier<Grid> make, List<Season> seasons) {
    this.use = use;
    this.assumptions = assumptions;
    this.make = make;
    this.seasons = seasons;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public List<Season> seasons() {
    return seasons;
  }

  /** The one test that costs nothing. */
  public boolean isWithinLimits() {
    return tooLarge().isEmpty();
  }

  /** The grid, unless it is impossible. It is made afresh, as its weights are too large to keep. */
  public Optional<Grid> grid() {
    return verdict().isUsable() ? Optional.of(make.get()) : Optional.empty();
  }

  public synchronized GridVerdict verdict() {
    if (verdict == null) {
      verdict = tooLarge().map(this::unusable).orElseGet(() -> test(make.get()));
    }
    return verdict;
  }

  private Optional<GridVerdict.TooLarge> tooLarge() {
    int levels =
        IntStream.of(
                assumptions.q().n(),
                assumptions.v().n(),
                assumptions.m().n(),
                assumptions.surveyLevels())
            .max()
            .orElseThrow();
    double weightedCells = assumptions.isWeighted() ? assumptions.cells() : 0;
    return Stream.of(
            new GridVerdict.TooLarge(GridVerdict.Size.LEVELS, levels, GridLimits.MOST_LEVELS),
            new GridVerdict.TooLarge(
                GridVerdict.Size.REALIZATIONS,
                assumptions.realizations(),
                GridLimits.MOST_REALIZATIONS),
            new GridVerdict.TooLarge(
                GridVerdict.Size.WEIGHTED_CELLS, weightedCells, GridLimits.MOST_WEIGHTED_CELLS))
        .filter(size -> size.count() > size.limit())
        .findFirst();
  }

  private GridVerdict test(Grid grid) {
    List<Integer> negative = years(season -> !(grid.lowestSurveyValue(season) > 0));
    if (!negative.isEmpty()) {
      return unusable(new GridVerdict.SurveyNotPositive(negative));
    }
    boolean needsEveryYear = use instanceof GridUse.Check;
    List<Integer> empty = years(season -> !grid.keepsAny(season));
    if (!empty.isEmpty() && (needsEveryYear || empty.size() == seasons.size())) {
      return unusable(new GridVerdict.NothingKept(empty));
    }
    if (!grid.canBeWeighted()) {
      return unusable(new GridVerdict.WeightsUnsettled());
    }
    return new GridVerdict(use, assumptions, Optional.empty(), empty);
  }

  private GridVerdict unusable(GridVerdict.Fault fault) {
    return new GridVerdict(use, assumptions, Optional.of(fault), List.of());
  }

  private List<Integer> years(Predicate<Season> test) {
    return seasons.stream().filter(test).map(Season::year).toList();
  }
}
