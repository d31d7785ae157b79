package org.catchlimit.indirect.model;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.assertj.core.data.Offset;
import org.catchlimit.indirect.MadeUp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three cells of 8 nm², swept 1, 3 and 6 nm². */
class EffortTest {

  private static final Effort EFFORT = MadeUp.effort(OptionalInt.of(2019));
  private static final Offset<Double> CLOSE = within(1e-12);

  @Test
  void totalsAndVisits() {
    assertThat(EFFORT.swept()).isEqualTo(10);
    assertThat(EFFORT.pingsPerVisit()).isEqualTo(8.0 / 4);
    assertThat(EFFORT.impliedGamma(0.4)).isCloseTo(exp(-0.4 * 1.25 / 4), CLOSE);
    assertThat(EFFORT.cells()).extracting(Effort.Cell::isShown).containsExactly(false, true, true);
  }

  /** The Gini index is also the sum of all differences, 2 (2 + 5 + 3), over 2 n Σ TS. */
  @Test
  void unevenness() {
    assertThat(EFFORT.gini()).isCloseTo(20.0 / (2 * 3 * 10), CLOSE);
    assertThat(EFFORT.lorenz(6))
        .containsExactly(new double[] {0, 0.05, 0.1, 0.25, 0.4, 0.7, 1}, CLOSE);
  }

  /** At q = 0.4 the cells' F would be 0.05, 0.15 and 0.3. */
  @ParameterizedTest
  @CsvSource({"0.01, 0.01", "0.1, 0.095", "0.2, 0.17", "1, 0.23"})
  void meanFWeightsEachCellsCappedFByItsAreaSwept(double cap, double meanF) {
    List<Effort.Cell> cells = new ArrayList<>(EFFORT.cells());
    Collections.reverse(cells);
    var model = new SpatialModel(cells);
    assertThat(model.meanF(0.4, exp(-cap))).isCloseTo(meanF, CLOSE);
    assertThat(model.virtualArea(0.4, exp(-cap))).isCloseTo(4 / cap, within(1e-9));
  }

  @Test
  void wholeStockFIsScaledByTheShareOfTheStockOnTheGrounds() {
    assertThat(SpatialModel.wholeStockF(1.5, 0.2, 0.5)).isCloseTo(0.5, CLOSE);
  }

  @Test
  void cellsOutOfOrderAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new Effort(
                    OptionalInt.empty(),
                    1,
                    List.of(EFFORT.cells().get(1), EFFORT.cells().get(0)),
                    List.of()));
  }
}
