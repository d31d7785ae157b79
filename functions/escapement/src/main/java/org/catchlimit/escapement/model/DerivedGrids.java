package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catchlimit.escapement.model.DerivedGrid.EmptyYear;

/**
 * Every grid that a run uses beside its own. They are made here and nowhere else, so none escapes
 * the tests of {@link DerivedGrid}.
 *
 * @param midpoints for the grid check, with the run's numbers of levels
 * @param finer for the grid check, with twice as many
 * @param pins for the sensitivity cases
 * @param contours for each year's contours
 * @param lastYear for the figures by level of M
 * @param springRatio for B0 over spring biomass, which solves every realization
 */
public record DerivedGrids(
    DerivedGrid midpoints,
    DerivedGrid finer,
    List<Pin> pins,
    DerivedGrid contours,
    DerivedGrid lastYear,
    DerivedGrid springRatio) {
  /** A figure gains nothing from more levels than this. */
  public static final int FIGURE_LEVELS = 50;

  /** For the one figure that solves every realization. */
  public static final int COARSE_LEVELS = 12;

  private static final int FINER = 2;

  /**
   * One unknown held at a value.
   *
   * @param level lowest, middle or highest
   */
  public record Pin(Unknown unknown, String level, double value, DerivedGrid grid) {}

  /** Plans the grids of a run, given its usable years and those of them with a spring survey. */
  public static DerivedGrids of(Grid run, List<Season> seasons, List<Season> withSpring) {
    Assumptions own = run.assumptions();
    Assumptions thinned = own.atMost(FIGURE_LEVELS);
    // With M independent of q and v, the medians at one q and v need no weights.
    Assumptions forContours = own.correlation().involvesM() ? thinned : thinned.uncorrelated();
    List<Season> last = List.of(seasons.get(seasons.size() - 1));
    String onFewer = ", on at most " + FIGURE_LEVELS + " levels of each unknown,";
    return new DerivedGrids(
        regridded(
            "The check on a grid of midpoints",
            run,
            own.onMidpoints(1),
            seasons,
            EmptyYear.SPOILS_IT),
        regridded(
            "The check on a finer grid", run, own.onMidpoints(FINER), seasons, EmptyYear.SPOILS_IT),
        pins(run, seasons),
        regridded(
            "The set of contour figures" + onFewer, run, forContours, seasons, EmptyYear.DROPS_OUT),
        regridded(
            "The set of figures by level of M" + onFewer, run, thinned, last, EmptyYear.DROPS_OUT),
        regridded(
            "The figure of B0 over spring biomass, on at most "
                + COARSE_LEVELS
                + " levels of each unknown,",
            run,
            own.atMost(COARSE_LEVELS),
            withSpring,
            EmptyYear.DROPS_OUT));
  }

  /** What the reader must know of the grid check and the sensitivity cases. */
  public List<String> cautionsOnChecks() {
    return cautions(Stream.concat(Stream.of(midpoints, finer), pins.stream().map(Pin::grid)));
  }

  /** What the reader must know of the figures. */
  public List<String> cautionsOnFigures() {
    return cautions(Stream.of(contours, lastYear, springRatio));
  }

  private static List<String> cautions(Stream<DerivedGrid> grids) {
    return grids.filter(DerivedGrid::hasYears).flatMap(grid -> grid.caution().stream()).toList();
  }

  private static DerivedGrid regridded(
      String purpose, Grid run, Assumptions other, List<Season> seasons, EmptyYear emptyYear) {
    Supplier<Grid> make = () -> other.equals(run.assumptions()) ? run : new Grid(other);
    return new DerivedGrid(purpose, other, make, seasons, emptyYear);
  }

  private static List<Pin> pins(Grid run, List<Season> seasons) {
    List<Pin> pins = new ArrayList<>();
    for (Unknown unknown : Unknown.values()) {
      int last = run.levels(unknown).length - 1;
      if (last > 0) {
        pins.add(pin(run, seasons, unknown, "lowest", 0, 0));
        pins.add(pin(run, seasons, unknown, "middle", last / 2, (last + 1) / 2));
        pins.add(pin(run, seasons, unknown, "highest", last, last));
      }
    }
    return pins;
  }

  private static Pin pin(
      Grid run, List<Season> seasons, Unknown unknown, String level, int from, int to) {
    double value = (run.levels(unknown)[from] + run.levels(unknown)[to]) / 2;
    return new Pin(
        unknown,
        level,
        value,
        new DerivedGrid(
            "The sensitivity case with " + unknown.label() + " at its " + level + " level",
            run.assumptions(),
            () -> run.pinned(unknown, from, to),
            seasons,
            EmptyYear.DROPS_OUT));
  }
}
