package org.catchlimit.escapement.output.words;

import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.escapement.result.Thresholds;

/**
 * Joint risks are given at more than one F/M, because the published tables say one and use another.
 */
public final class JointWording {
  public static final String PUBLISHED =
      "The joint tables of the March 2023 report are headed F/M above 0.666, but their numbers are for F/M above 1.";

  private static final double PUBLISHED_RATIO = 1;

  private JointWording() {}

  /**
   * That of the numbered tables first; then the committee's, and the published one if it was
   * counted.
   */
  public static List<Double> ratios(Thresholds thresholds) {
    return Stream.of(
            thresholds.jointFOverM(), thresholds.headlineFOverM().threshold(), PUBLISHED_RATIO)
        .filter(thresholds.ratios()::contains)
        .distinct()
        .toList();
  }

  /** For a table's caption, after a space; "" unless the table is like the published ones. */
  public static String note(double ratio) {
    return ratio == PUBLISHED_RATIO ? " The published joint tables use this F/M." : "";
  }
}
