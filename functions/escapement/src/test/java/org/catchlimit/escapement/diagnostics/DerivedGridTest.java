package org.catchlimit.escapement.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.result.GridVerdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which a grid made from a sound one can be unusable. */
class DerivedGridTest {
  private static DerivedGrids of(Assumptions assumptions, List<Season> seasons) {
    return DerivedGrids.of(Studies.of(assumptions, seasons), new Grid(assumptions));
  }

  private static Assumptions sized(int q, int v, int m, int alpha, Correlation correlation) {
    Assumptions base = Studies.with(Studies.COARSE, correlation, 5);
    return Studies.with(
        base,
        base.q().withLevels(q),
        base.v().withLevels(v),
        base.m().withLevels(m),
        base.alpha().withLevels(alpha));
  }

  @ParameterizedTest
  @CsvSource({
    "500001,1,1,1,0,LEVELS,1000002",
    "1000,1000,1000,100,0,REALIZATIONS,1.6e12",
    "80,80,80,2,0.3,WEIGHTED_CELLS,4096000"
  })
  void tooLarge(
      int q, int v, int m, int alpha, double correlation, GridVerdict.Size size, double count) {
    DerivedGrid finer =
        of(sized(q, v, m, alpha, new Correlation(correlation, 0, 0)), Studies.SEASONS).finer();
    assertThat(finer.isWithinLimits()).isFalse();
    assertThat(finer.grid()).isEmpty();
    assertThat(finer.verdict().fault())
        .get()
        .extracting("size", "count")
        .containsExactly(size, count);
  }

  @Test
  void atTheLimitItIsNot() {
    assertThat(
            of(sized(500_000, 9, 1, 1, Correlation.NONE), Studies.SEASONS).finer().isWithinLimits())
        .isTrue();
  }

  @Test
  void aNegativeSurvey() {
    DerivedGrids grids =
        of(
            Studies.COARSE.regridded(one -> one.spaced(Spacing.MIDPOINTS)),
            List.of(new Season(2000, 5000, 3000, 20), new Season(2001, 5000, 3000, 110)));
    assertThat(grids.midpoints().verdict().fault()).isEmpty();
    assertThat(grids.finer().verdict().fault())
        .contains(new GridVerdict.SurveyNotPositive(List.of(2001)));
  }

  /** In 2016 only the corner of lowest q and v is kept, and midpoints have no such corner. */
  @Test
  void anEmptyYearSpoilsACheckAndDropsOutOfACase() {
    DerivedGrids grids =
        of(
            Studies.with(Studies.COARSE, Correlation.NONE, 0.12),
            List.of(new Season(2016, 145_000, 3711, 26), new Season(2018, 45_000, 7146, 13)));
    assertThat(grids.midpoints().verdict().fault())
        .contains(new GridVerdict.NothingKept(List.of(2016)));
    List<GridVerdict> pins = grids.verdictsOnChecks().subList(2, 14);
    GridVerdict highestQ = pins.get(2);
    assertThat(highestQ.isUsable()).isTrue();
    assertThat(highestQ.emptyYears()).containsExactly(2016);
    GridVerdict lowestM = pins.get(6);
    assertThat(lowestM.fault()).contains(new GridVerdict.NothingKept(List.of(2016, 2018)));
    assertThat(grids.springRatio()).isEmpty();
  }

  @Test
  void weightsThatDoNotSettleOnFewerLevels() {
    DerivedGrids grids =
        of(sized(53, 1, 5, 1, new Correlation(0, 0.9995, 0)), Studies.SEASONS.subList(0, 1));
    assertThat(grids.byMortality().verdict().fault()).contains(new GridVerdict.WeightsUnsettled());
  }

  @Test
  void figuresGetFewerLevelsAndOnlyTheYearsAndWeightsTheyNeed() {
    DerivedGrids grids = of(sized(60, 20, 5, 3, new Correlation(0.3, 0, 0)), Studies.SEASONS);
    assertThat(grids.verdictsOnFigures().stream().map(GridVerdict::assumptions))
        .containsExactly(
            sized(50, 20, 5, 3, Correlation.NONE),
            sized(50, 20, 5, 3, new Correlation(0.3, 0, 0)),
            sized(12, 12, 5, 3, new Correlation(0.3, 0, 0)));
    assertThat(grids.springRatio().orElseThrow().seasons().stream().map(Season::year))
        .containsExactly(2001, 2003, 2005, 2007);
    assertThat(grids.byMortality().seasons().stream().map(Season::year)).containsExactly(2008);
    assertThat(grids.contours().grid().orElseThrow().levels(Unknown.Q)).hasSize(50);
    assertThat(
            of(sized(6, 2, 5, 3, new Correlation(0, 0, 0.3)), Studies.SEASONS)
                .contours()
                .assumptions()
                .isWeighted())
        .isTrue();
  }
}
