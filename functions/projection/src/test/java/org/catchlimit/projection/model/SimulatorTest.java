package org.catchlimit.projection.model;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.catchlimit.projection.TwoAges;
import org.junit.jupiter.api.Test;

/** The stock with two ages, which starts with 400 adults and 100 young. */
class SimulatorTest {

  private static SimulatedYear firstYear(double fixedCatch, double start, double recruits) {
    var simulator =
        new Simulator(
            Stocks.projection(1, List.of(List.of(fixedCatch)), 0), Alternative.AUTHOR, false);
    simulator.run(List.of(new Projection.Luck(start, new double[] {recruits, 1, 1})));
    return simulator.outcome(0, 0);
  }

  @Test
  void luckScalesTheStartingNumbersAndTheRecruits() {
    SimulatedYear year = firstYear(TwoAges.landings(Stocks.M, 0.7, 100), 0.5, 1.5);
    assertThat(year.get(Variable.SSB)).isCloseTo(100, within(1e-10));
    assertThat(year.get(Variable.F)).isCloseTo(0.7, within(1e-10));
    assertThat(year.get(Variable.RECRUITS)).isEqualTo(150);
    assertThat(year.get(Variable.SHORTFALL)).isZero();
    assertThat(year.get(Variable.TAC)).isZero();
  }

  @Test
  void anUnluckyStockYieldsWhatItCan() {
    SimulatedYear year = firstYear(300, 0.5, 1);
    assertThat(year.get(Variable.F)).isEqualTo(100);
    assertThat(year.get(Variable.SHORTFALL))
        .isCloseTo(300 - TwoAges.landings(Stocks.M, 100, 100), within(1e-10));
  }

  @Test
  void theFirstCatchThatEvenTheAssessedStockCannotYieldIsFound() {
    assertThat(
            Simulator.firstCatchOutOfReach(
                Stocks.projection(1, List.of(List.of(390.0), List.of(80.0), List.of(80.0)), 0)))
        .isEmpty();
    CatchOutOfReach found =
        Simulator.firstCatchOutOfReach(
                Stocks.projection(2, List.of(List.of(0.0, 0.0), List.of(10.0, 410.0)), 0))
            .orElseThrow();
    assertThat(found)
        .isEqualTo(new CatchOutOfReach("simple", Alternative.AUTHOR, 2031, 410, found.ofl()));
    assertThat(found.ofl())
        .isCloseTo(
            TwoAges.landings(Stocks.M, TwoAges.fAtSpr(Stocks.M, 0.35), 250 * exp(-Stocks.M)),
            within(1e-9));
  }

  @Test
  void cellsComeByAlternativeThenStockThenYear() {
    Projection projection = Stocks.projection(2, List.of(), 0);
    assertThat(projection.lastYear()).isEqualTo(2032);
    assertThat(projection.cells())
        .hasSize(12)
        .startsWith(
            new Projection.Cell(Alternative.AUTHOR, 0, 0),
            new Projection.Cell(Alternative.AUTHOR, 0, 1))
        .containsSequence(
            new Projection.Cell(Alternative.AUTHOR, 1, 2),
            new Projection.Cell(Alternative.MAX_ABC, 0, 0));
  }
}
