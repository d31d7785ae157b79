package org.catchlimit.escapement.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.escapement.Plain;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.RiskOverYears;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.SurveyError;
import org.catchlimit.escapement.result.GridComparison;
import org.catchlimit.escapement.result.Study;
import org.junit.jupiter.api.Test;

class GridCheckTest {
  private static GridComparison compare(Study study) {
    return Studies.runWithoutFigures(study).diagnostics().orElseThrow().grids();
  }

  @Test
  void givesTheModelsFiguresOnEachGrid() {
    Parameter one = Parameter.uniform(0.4, 0.6, 1);
    Assumptions own =
        Studies.with(
            Studies.COARSE, Studies.COARSE.q(), one, Studies.COARSE.m(), Studies.COARSE.alpha());
    Function<Integer, RiskOverYears> onMidpoints =
        times ->
            Studies.model(
                new Assumptions(
                        Parameter.uniform(0.078, 0.325, 5 * times),
                        one,
                        Parameter.uniform(0.01, 0.13, 5 * times),
                        Parameter.uniform(0.1, 0.9, 3 * times),
                        25,
                        SurveyError.NORMAL,
                        Correlation.NONE,
                        Kept.under(5))
                    .regridded(each -> each.spaced(Spacing.MIDPOINTS)),
                Studies.SEASONS);
    Map<RiskOverYears, ToDoubleFunction<GridComparison.Row>> columns =
        Map.of(
            Studies.model(own, Studies.SEASONS),
            GridComparison.Row::run,
            onMidpoints.apply(1),
            GridComparison.Row::midpoints,
            onMidpoints.apply(2),
            GridComparison.Row::finer);
    GridComparison grids = compare(Studies.of(own));
    assertThat(grids.rows()).hasSize(4 * (3 + 3));
    for (GridComparison.Row row : grids.rows()) {
      columns.forEach(
          (model, column) -> {
            if (row.quantity() instanceof GridComparison.RiskOf risk) {
              assertThat(column.applyAsDouble(row))
                  .isCloseTo(model.risk(row.question(), risk.quota()), within(1e-12));
            } else {
              Plain.assertIsLimit(
                  column.applyAsDouble(row),
                  model,
                  row.question(),
                  ((GridComparison.LimitAt) row.quantity()).acceptable());
            }
          });
    }
    assertThat(grids.allQuotas()).isTrue();
    assertThat(grids.finestOther().orElseThrow().assumptions().realizations()).isEqualTo(600);
  }

  /**
   * With a CV of 110%, the survey is above 0 at the quantile 0.233, and not at the finer grid's
   * 0.167.
   */
  @Test
  void aGridThatCannotBeUsedHasNoFigures() {
    Assumptions midpoints = Studies.COARSE.regridded(one -> one.spaced(Spacing.MIDPOINTS));
    GridComparison grids =
        compare(Studies.of(midpoints, List.of(new Season(2000, 5000, 3000, 110))));
    assertThat(grids.rows())
        .isNotEmpty()
        .allMatch(
            row -> Double.isNaN(row.finer()) && Math.abs(row.midpoints() - row.run()) < 1e-12);
    assertThat(grids.finestOther()).isEmpty();
  }

  @Test
  void ofManyQuotasFiftyAreCompared() {
    List<Double> quotas = IntStream.rangeClosed(1, 99).mapToObj(i -> 1000.0 * i).toList();
    GridComparison grids =
        compare(Studies.of(Studies.COARSE, Studies.SEASONS.subList(0, 1), quotas, Hold.FINAL));
    assertThat(grids.allQuotas()).isFalse();
    assertThat(
            grids.rows().stream()
                .map(GridComparison.Row::quantity)
                .filter(GridComparison.RiskOf.class::isInstance)
                .distinct())
        .hasSize(50)
        .startsWith(new GridComparison.RiskOf(1000), new GridComparison.RiskOf(3000))
        .endsWith(new GridComparison.RiskOf(99_000));
  }
}
