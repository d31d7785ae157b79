package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** How the limit quota moves when one unknown is pinned, or some years are left out. */
public final class Sensitivity {
  private static final List<Integer> RECENT_YEARS = List.of(5, 10);

  /** What is changed. */
  public enum Change {
    PINNED,
    YEAR_LEFT_OUT,
    LAST_YEARS
  }

  /**
   * One altered analysis.
   *
   * @param unknown the one that is pinned, or null
   * @param level lowest, middle or highest; else ""
   * @param value the pinned value, the year left out, or the number of years kept
   */
  public record Case(Change change, @Nullable Unknown unknown, String level, double value) {}

  private final Grid grid;
  private final List<Season> seasons;
  private final List<DerivedGrids.Pin> pins;

  public Sensitivity(Grid grid, List<Season> seasons, List<DerivedGrids.Pin> pins) {
    this.grid = grid;
    this.seasons = seasons;
    this.pins = pins;
  }

  /** The cases that differ from the run itself: first the pins, and then those of fewer years. */
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    pins.forEach(
        pin -> cases.add(new Case(Change.PINNED, pin.unknown(), pin.level(), pin.value())));
    if (seasons.size() > 1) {
      seasons.forEach(season -> cases.add(new Case(Change.YEAR_LEFT_OUT, null, "", season.year())));
    }
    RECENT_YEARS.stream()
        .filter(count -> count < seasons.size())
        .forEach(count -> cases.add(new Case(Change.LAST_YEARS, null, "", count)));
    return cases;
  }

  /**
   * For each question, and in it each case: the limit at each P*, and then the years it rests on.
   */
  public double[][][] limits(List<Question> questions, List<Double> pStars) {
    List<Case> cases = cases();
    double[][][] limits = new double[questions.size()][cases.size()][];
    for (int c = 0; c < pins.size(); c++) {
      Optional<YearlyRisks> risks =
          pins.get(c).grid().grid().map(pinned -> new YearlyRisks(pinned, seasons));
      for (int i = 0; i < questions.size(); i++) {
        limits[i][c] =
            risks.isPresent()
                ? row(
                    new RiskCurve(risks.get(), questions.get(i)), pStars, risks.get().usableYears())
                : row(pStars.stream().mapToDouble(pStar -> Double.NaN), 0);
      }
    }
    var whole = new YearlyRisks(grid, seasons);
    for (int i = 0; i < questions.size(); i++) {
      var curve = new RiskCurve(whole, questions.get(i));
      for (int c = pins.size(); c < cases.size(); c++) {
        Case altered = cases.get(c);
        limits[i][c] =
            row(
                curve,
                pStars,
                whole.usableYears().stream().filter(year -> keeps(altered, year)).toList());
      }
    }
    return limits;
  }

  private boolean keeps(Case altered, int year) {
    return altered.change() == Change.YEAR_LEFT_OUT
        ? seasons.get(year).year() != altered.value()
        : year >= seasons.size() - altered.value();
  }

  private static double[] row(RiskCurve curve, List<Double> pStars, List<Integer> years) {
    return row(
        pStars.stream()
            .mapToDouble(pStar -> years.isEmpty() ? Double.NaN : curve.limit(pStar, years)),
        years.size());
  }

  private static double[] row(DoubleStream limits, int years) {
    return DoubleStream.concat(limits, DoubleStream.of(years)).toArray();
  }
}
