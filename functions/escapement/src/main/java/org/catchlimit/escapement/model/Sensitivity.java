package org.catchlimit.escapement.model;

import java.util.ArrayList;
import java.util.List;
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

  private static final List<String> LEVELS = List.of("lowest", "middle", "highest");

  private final Grid grid;
  private final List<Season> seasons;

  public Sensitivity(Grid grid, List<Season> seasons) {
    this.grid = grid;
    this.seasons = seasons;
  }

  /** The cases that differ from the run itself. */
  public List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Unknown unknown : Unknown.values()) {
      if (grid.levels(unknown).length > 1) {
        LEVELS.forEach(
            level ->
                cases.add(
                    new Case(
                        Change.PINNED, unknown, level, pinned(unknown, level).levels(unknown)[0])));
      }
    }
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
    var whole = new YearlyRisks(grid, seasons);
    List<RiskCurve> wholeCurves =
        questions.stream().map(question -> new RiskCurve(whole, question)).toList();
    for (int c = 0; c < cases.size(); c++) {
      Case altered = cases.get(c);
      Unknown unknown = altered.unknown();
      YearlyRisks risks =
          unknown == null ? whole : new YearlyRisks(pinned(unknown, altered.level()), seasons);
      List<Integer> years =
          risks.usableYears().stream()
              .filter(
                  year ->
                      switch (altered.change()) {
                        case PINNED -> true;
                        case YEAR_LEFT_OUT -> seasons.get(year).year() != altered.value();
                        case LAST_YEARS -> year >= seasons.size() - altered.value();
                      })
              .toList();
      for (int i = 0; i < questions.size(); i++) {
        RiskCurve curve =
            unknown == null ? wholeCurves.get(i) : new RiskCurve(risks, questions.get(i));
        limits[i][c] =
            DoubleStream.concat(
                    pStars.stream()
                        .mapToDouble(
                            pStar -> years.isEmpty() ? Double.NaN : curve.limit(pStar, years)),
                    DoubleStream.of(years.size()))
                .toArray();
      }
    }
    return limits;
  }

  private Grid pinned(Unknown unknown, String level) {
    int last = grid.levels(unknown).length - 1;
    int half = LEVELS.indexOf(level) * last;
    return grid.pinned(unknown, half / 2, (half + 1) / 2);
  }
}
