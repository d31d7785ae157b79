package org.catchlimit.escapement.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchlimit.core.math.Baranov;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.result.AtOneM;
import org.catchlimit.escapement.result.Evenly;

/** A year's observed catch at one level of M after another. */
public final class ByMortality {
  private static final double SKETCH_ACCURACY = 0.005;

  private ByMortality() {}

  /** Of the levels that keep any realization, at most so many, evenly picked. */
  public static List<AtOneM> of(Grid grid, Season season, int most) {
    List<Integer> levels =
        IntStream.range(0, grid.seasonM().length)
            .filter(level -> rangeOfF(grid, season, level).isPresent())
            .boxed()
            .toList();
    return Evenly.picked(levels, most).stream().map(level -> at(grid, season, level)).toList();
  }

  private static AtOneM at(Grid grid, Season season, int level) {
    SortedYear.Spread f =
        new SortedYear(grid.pinned(Unknown.M, level, level), season).spread(Variable.F);
    return new AtOneM(
        grid.levels(Unknown.M)[level],
        grid.seasonM()[level],
        grid.listLength(),
        rangeOfF(grid, season, level).orElseThrow(),
        f.percentiles(),
        f.sketch(SKETCH_ACCURACY));
  }

  /** From the corners of the grid, as far as realizations are kept; empty if none is. */
  private static Optional<Range> rangeOfF(Grid grid, Season season, int level) {
    double[] q = grid.levels(Unknown.Q);
    double[] v = grid.levels(Unknown.V);
    double[] surveys = grid.surveyValues(season);
    double m = grid.seasonM()[level];
    double mostF = grid.assumptions().mostF();
    double least =
        Baranov.fFromEnd(season.catchTonnes() * q[0] * v[0] / surveys[surveys.length - 1], m, 0);
    double most =
        Baranov.fFromEnd(
            season.catchTonnes() * q[q.length - 1] * v[v.length - 1] / surveys[0], m, 0);
    return least >= mostF
        ? Optional.empty()
        : Optional.of(new Range(least, Math.max(least, Math.min(most, mostF))));
  }
}
