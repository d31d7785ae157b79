package org.catchlimit.escapement.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catchlimit.escapement.Plain;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Distribution;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Spacing;
import org.catchlimit.escapement.model.SurveyError;
import org.catchlimit.escapement.result.Bridge;
import org.junit.jupiter.api.Test;

class BridgeWalkTest {
  private static final Question HALF = new Question(Hold.INITIAL, Studies.HALF);
  private static final Assumptions A =
      Studies.with(
          Studies.COARSE, Studies.COARSE.q(), Studies.COARSE.v(), Studies.COARSE.m(), null);
  private static final List<Season> YEARS = Studies.SEASONS.subList(0, 4);

  private static Bridge cross(Basis from, Basis to) {
    return new BridgeWalk(from, to)
        .cross(
            List.of(HALF),
            List.of(Studies.ONE_IN_FIVE),
            (question, risk) -> Optional.empty(),
            (question, risk) -> Optional.empty());
  }

  private static Stream<Bridge.Kind> kinds(Assumptions from, Assumptions to) {
    return cross(new Basis(from, YEARS), new Basis(to, YEARS)).steps().stream()
        .skip(1)
        .map(Bridge.Step::kind);
  }

  @Test
  void eachStepIsTheModelWithOneMoreDifference() {
    Parameter q = Parameter.uniform(0.1, 0.3, 6);
    Parameter v = Parameter.uniform(0.31, 0.73, 3);
    Parameter m = Parameter.uniform(0.03, 0.15, 4);
    Parameter alpha = Parameter.uniform(0.1, 0.9, 2);
    Assumptions grid =
        Studies.with(A, A.q().withLevels(6), A.v().withLevels(3), A.m().withLevels(4), null);
    Assumptions error =
        new Assumptions(
            grid.q(),
            grid.v(),
            grid.m(),
            alpha,
            25,
            SurveyError.LOGNORMAL,
            Correlation.NONE,
            A.kept());
    Assumptions newM =
        new Assumptions(q, v, m, alpha, 22, SurveyError.LOGNORMAL, Correlation.NONE, A.kept());
    Assumptions correlated = newM.with(new Correlation(0.3, 0, 0));
    Assumptions b = correlated.with(new Kept(4, new Range(0, 900_000), Range.ANY));
    Season revised = new Season(2002, 9900, 5100, 30);
    List<Basis> expected =
        List.of(
            new Basis(A, YEARS),
            new Basis(grid, YEARS),
            new Basis(error, YEARS),
            new Basis(Studies.with(error, q, grid.v(), grid.m(), alpha), YEARS),
            new Basis(Studies.with(error, q, v, grid.m(), alpha), YEARS),
            new Basis(newM, YEARS),
            new Basis(correlated, YEARS),
            new Basis(b, YEARS),
            new Basis(b, List.of(YEARS.get(0), revised, YEARS.get(2), YEARS.get(3))),
            new Basis(b, List.of(revised, YEARS.get(2), YEARS.get(3))),
            new Basis(b, List.of(revised, YEARS.get(2), YEARS.get(3), Studies.SEASONS.get(5))));

    Bridge bridge = cross(expected.get(0), expected.get(10));
    assertThat(bridge.steps().stream().map(Bridge.Step::kind))
        .containsExactly(Bridge.Kind.values());
    assertThat(bridge.steps().subList(8, 11).stream().map(Bridge.Step::years))
        .containsExactly(List.of(2002), List.of(2001), List.of(2007));
    for (int i = 0; i < expected.size(); i++) {
      Plain.assertIsLimit(
          bridge.steps().get(i).limit(HALF, Studies.ONE_IN_FIVE),
          Studies.model(expected.get(i).assumptions(), expected.get(i).seasons()),
          HALF,
          Studies.ONE_IN_FIVE);
    }
  }

  @Test
  void aFlatBetaIsAllGridInEitherDirection() {
    var uniform = new Basis(A, YEARS);
    var beta =
        new Basis(
            Studies.with(
                A,
                A.q(),
                A.v(),
                Parameter.of(0.01, 0.13, 5, new Distribution.Beta(1, 1), Spacing.ENDPOINTS),
                null),
            YEARS);
    for (Bridge bridge : List.of(cross(uniform, beta), cross(beta, uniform))) {
      assertThat(
              bridge.moves(HALF, Studies.ONE_IN_FIVE).stream()
                  .map(move -> move.last().kind() + " " + (move.change() != 0)))
          .containsExactly("GRID true", "M false");
    }
  }

  @Test
  void onlyWhatDiffersIsAStep() {
    assertThat(kinds(A, A)).isEmpty();
    assertThat(
            kinds(Studies.COARSE, Studies.COARSE.regridded(one -> one.spaced(Spacing.MIDPOINTS))))
        .containsExactly(Bridge.Kind.GRID);
    assertThat(kinds(Studies.COARSE, A)).containsExactly(Bridge.Kind.SURVEY_ERROR);
    assertThat(kinds(A, Studies.with(A, A.q(), A.v(), A.m(), Parameter.uniform(0.1, 0.9, 1))))
        .isEmpty();
  }

  @Test
  void aCvIsARevisionOnlyWhereBothRunsUseOne() {
    List<Season> noCv = List.of(new Season(2001, 14_000, 6200, 0));
    List<Season> withCv = YEARS.subList(0, 1);
    BiFunction<Basis, Basis, List<Bridge.Kind>> steps =
        (from, to) -> cross(from, to).steps().stream().skip(1).map(Bridge.Step::kind).toList();
    assertThat(steps.apply(new Basis(A, noCv), new Basis(A, withCv))).isEmpty();
    assertThat(steps.apply(new Basis(A, noCv), new Basis(Studies.COARSE, withCv)))
        .containsExactly(Bridge.Kind.SURVEY_ERROR);
    assertThat(steps.apply(new Basis(Studies.COARSE, noCv), new Basis(Studies.COARSE, withCv)))
        .containsExactly(Bridge.Kind.REVISED_YEARS);
    assertThat(
            steps.apply(
                new Basis(A, withCv), new Basis(A, List.of(new Season(2001, 14_000, 6300, 17)))))
        .containsExactly(Bridge.Kind.REVISED_YEARS);
  }

  /**
   * Survey error is impossible with the first run's CV, and no year is left once that year is
   * removed.
   */
  @Test
  void anImpossibleMixHasNoLimitAndTheNextMoveTakesItIn() {
    Bridge bridge =
        cross(
            new Basis(A, List.of(new Season(1990, 5000, 3000, 150))),
            new Basis(Studies.COARSE, YEARS));
    assertThat(
            bridge.steps().stream()
                .map(step -> Double.isNaN(step.limit(HALF, Studies.ONE_IN_FIVE))))
        .containsExactly(false, true, true, false);
    assertThat(bridge.moves(HALF, Studies.ONE_IN_FIVE))
        .singleElement()
        .satisfies(
            move -> {
              assertThat(move.steps()).hasSize(3);
              assertThat(move.change())
                  .isEqualTo(
                      bridge.end().limit(HALF, Studies.ONE_IN_FIVE)
                          - bridge.start().limit(HALF, Studies.ONE_IN_FIVE));
            });
  }

  @Test
  void theEndsAreTheRunsOwnAndAVastStepIsPassedOver() {
    Assumptions vast =
        Studies.with(
            A,
            Parameter.uniform(0.1, 0.3, 5),
            A.v(),
            A.m().withLevels(1_000_000),
            Studies.COARSE.alpha());
    Bridge bridge =
        new BridgeWalk(new Basis(Studies.COARSE, YEARS), new Basis(vast, YEARS))
            .cross(
                List.of(HALF),
                List.of(Studies.ONE_IN_FIVE),
                (question, risk) -> Optional.of(11.0),
                (question, risk) -> Optional.of(22.0));
    assertThat(bridge.steps().stream().map(step -> step.limit(HALF, Studies.ONE_IN_FIVE)))
        .containsExactly(11.0, Double.NaN, 22.0);
  }
}
