package org.catchlimit.escapement.diagnostics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.result.GridUse;
import org.catchlimit.escapement.result.GridVerdict;
import org.catchlimit.escapement.result.SensitivityCase;
import org.catchlimit.escapement.result.Study;

/**
 * Every grid that a run uses beside its own. They are made here and nowhere else, so none escapes
 * the tests of {@link DerivedGrid}.
 *
 * @param springRatio absent if no year has a spring survey
 */
public record DerivedGrids(
    DerivedGrid midpoints,
    DerivedGrid finer,
    Map<SensitivityCase.Pinned, DerivedGrid> pinned,
    DerivedGrid contours,
    DerivedGrid byMortality,
    Optional<DerivedGrid> springRatio) {
  public static DerivedGrids of(Study study, Grid run) {
    Assumptions own = run.assumptions();
    Assumptions midpoints = own.regridded(one -> one.spaced(Spacing.MIDPOINTS));
    List<Season> seasons = study.seasons();
    // With M independent of q and v, the medians at one q and v need no weights.
    Assumptions forContours = own.correlation().involvesM() ? own : own.with(Correlation.NONE);
    return new DerivedGrids(
        regridded(GridUse.Check.MIDPOINTS, run, midpoints, seasons),
        regridded(
            GridUse.Check.FINER,
            run,
            midpoints.regridded(one -> one.withLevels(one.n() == 1 ? 1 : 2 * one.n())),
            seasons),
        pinned(run, seasons),
        thinned(GridUse.Drawing.CONTOURS, run, forContours, seasons),
        thinned(GridUse.Drawing.BY_MORTALITY, run, own, List.of(study.lastSeason())),
        Optional.of(study.seasonsWithSpring())
            .filter(withSpring -> !withSpring.isEmpty())
            .map(withSpring -> thinned(GridUse.Drawing.SPRING_RATIO, run, own, withSpring)));
  }

  /** On the grids of the grid check and of the sensitivity cases. */
  public List<GridVerdict> verdictsOnChecks() {
    return Stream.concat(Stream.of(midpoints, finer), pinned.values().stream())
        .map(DerivedGrid::verdict)
        .toList();
  }

  public List<GridVerdict> verdictsOnFigures() {
    return Stream.concat(Stream.of(contours, byMortality), springRatio.stream())
        .map(DerivedGrid::verdict)
        .toList();
  }

  private static DerivedGrid thinned(
      GridUse.Drawing use, Grid run, Assumptions full, List<Season> seasons) {
    return regridded(
        use,
        run,
        full.regridded(one -> one.withLevels(Math.min(one.n(), use.mostLevels()))),
        seasons);
  }

  private static DerivedGrid regridded(
      GridUse use, Grid run, Assumptions other, List<Season> seasons) {
    return new DerivedGrid(
        use, other, () -> other.equals(run.assumptions()) ? run : new Grid(other), seasons);
  }

  /** Each unknown that has several levels, at its lowest, its middle and its highest. */
  private static Map<SensitivityCase.Pinned, DerivedGrid> pinned(Grid run, List<Season> seasons) {
    Map<SensitivityCase.Pinned, DerivedGrid> grids = new LinkedHashMap<>();
    for (Unknown unknown : Unknown.values()) {
      double[] levels = run.levels(unknown);
      int last = levels.length - 1;
      if (last == 0) {
        continue;
      }
      for (SensitivityCase.Level level : SensitivityCase.Level.values()) {
        // The middle of an even number of levels lies between two.
        int below =
            switch (level) {
              case LOWEST -> 0;
              case MIDDLE -> last / 2;
              case HIGHEST -> last;
            };
        int above = level == SensitivityCase.Level.MIDDLE ? last - below : below;
        var pin = new SensitivityCase.Pinned(unknown, level, (levels[below] + levels[above]) / 2);
        grids.put(
            pin,
            new DerivedGrid(
                pin, run.assumptions(), () -> run.pinned(unknown, below, above), seasons));
      }
    }
    return grids;
  }
}
