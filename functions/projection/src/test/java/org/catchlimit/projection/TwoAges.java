package org.catchlimit.projection;

import java.util.Arrays;
import org.catchlimit.testkit.Given;

/**
 * A stock simple enough for pencil and paper. Class 1 is neither mature nor fished, class 2 is
 * both, every fish weighs 1, spawning starts the year, and 100 recruits came in each past year. So
 * SSB is half the adults, and φ(F) = ½·e^−M / (1 − e^−(M + F)).
 */
public final class TwoAges {
  private TwoAges() {}

  /** Its files, for 14 years from 2030 under every alternative. */
  public static Given given(double m, double ssbOverB100, int seaLionFlag) {
    return Given.NOTHING
        .file(
            "spm.dat",
            "run 3 7 1 2 3 4 5 6 7\n1\n1 1 0 0\n0 14 1 2030\n0 1 0 1e9 simple.dat 1 1 0.6 1 1\n")
        .file(
            "simple.dat",
            "simple "
                + seaLionFlag
                + " 0 1 1 0.05 1 0.4 0.35 1 2 1\n"
                + m
                + " "
                + m
                + "\n0 1\n1 1\n1 1\n0 1\n100 "
                + 2 * ssbOverB100 * b100(m)
                + "\n3\n100 100 100\n");
  }

  /**
   * Unfished, under alternative 5 alone, and with another past.
   *
   * @param modes the curve, the recruitment mode, the conditioning and the prior
   */
  public static Given withPast(double m, String modes, double[] recruits, double[] spawners) {
    return given(m, 1, 0)
        .replace("spm.dat", "7 1 2 3 4 5 6 7\n1\n1 1 0 0", "1 5\n1\n" + modes)
        .replace(
            "simple.dat",
            "3\n100 100 100\n",
            recruits.length
                + "\n"
                + (Arrays.toString(recruits) + "\n" + Arrays.toString(spawners))
                    .replaceAll("[\\[\\],]", ""));
  }

  /** φ(F). */
  public static double phi(double m, double f) {
    return 0.5 * Math.exp(-m) / (1 - Math.exp(-m - f));
  }

  public static double b100(double m) {
    return 100 * phi(m, 0);
  }

  public static double fAtSpr(double m, double spr) {
    return -Math.log(1 - (1 - Math.exp(-m)) / spr) - m;
  }

  /** Baranov's catch from the adults, who are twice the SSB. */
  public static double landings(double m, double f, double ssb) {
    return 2 * ssb * f / (f + m) * (1 - Math.exp(-f - m));
  }
}
