package org.catchlimit.core.partial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartialTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 2000})
  void mergedPartsAreWithinTheAccuracyOfTheWhole(int parts) throws IOException {
    var random = new Random(parts);
    double[] values =
        IntStream.range(0, 1000)
            .mapToDouble(
                i ->
                    i < 30
                        ? 0
                        : i < 50 ? Double.POSITIVE_INFINITY : Math.exp(8 * random.nextGaussian()))
            .toArray();
    var merged = new Sketch(0.01);
    for (int part = parts - 1; part >= 0; part--) {
      var sketch = new Sketch(0.01);
      for (int i = part; i < values.length; i += parts) {
        sketch.add(values[i]);
      }
      merged.merge(
          new PartialReader(
                  new PartialWriter("run", "slice").sketch(sketch).toBytes(), "run", "slice")
              .sketch());
    }
    Arrays.sort(values);
    double[] found = merged.valuesAt(LongStream.range(0, values.length).toArray());
    for (int i = 0; i < values.length; i++) {
      assertThat(found[i]).isBetween(values[i] * (1 - 0.0100001), values[i] * 1.0100001);
    }
    assertThat(merged.sharesUpTo(new double[] {values[499]})[0]).isCloseTo(0.5, within(0.005));
  }

  @Test
  void sketchesWithOtherBucketsDoNotMerge() {
    assertThatThrownBy(() -> new Sketch(0.01).merge(new Sketch(0.005)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void anyChangedOrLostByteIsNoticed() throws IOException {
    byte[] good =
        new PartialWriter("run", "slice")
            .count(7)
            .numbers(new double[] {0.5, 2})
            .counts(new long[] {3})
            .text("é")
            .toBytes();
    var reader = new PartialReader(good, "run", "slice");
    assertThat(new Object[] {reader.count(), reader.numbers(), reader.counts(), reader.text()})
        .isEqualTo(new Object[] {7L, new double[] {0.5, 2}, new long[] {3}, "é"});
    for (int i = 0; i < good.length; i++) {
      byte[] changed = good.clone();
      changed[i] ^= 4;
      byte[] cut = Arrays.copyOf(good, i);
      assertThatThrownBy(() -> new PartialReader(changed, "run", "slice")).hasMessage("is damaged");
      assertThatThrownBy(() -> new PartialReader(cut, "run", "slice")).hasMessage("is damaged");
    }
  }
}
