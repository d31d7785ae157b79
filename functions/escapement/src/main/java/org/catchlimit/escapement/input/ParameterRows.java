package org.catchlimit.escapement.input;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.catchlimit.escapement.model.Unknown;

/**
 * What inputtests.csv gives, under the settings. A cell is read, and refused, only if it is asked
 * for.
 */
interface ParameterRows {
  /** Where there is no file, and the settings give every range. */
  static ParameterRows none(double mostF) {
    return new ParameterRows() {
      @Override
      public Optional<Cells> row(Unknown unknown) {
        return Optional.empty();
      }

      @Override
      public double mostF() {
        return mostF;
      }

      @Override
      public String file() {
        return "inputtests.csv";
      }

      @Override
      public boolean allRead() {
        return true;
      }

      @Override
      public boolean isSound() {
        return true;
      }
    };
  }

  /** The unknown's name in the file. */
  static String name(Unknown unknown) {
    return unknown == Unknown.SURVEY ? "I.f.alpha" : unknown.symbol();
  }

  /** One unknown's row. A number is NaN once a problem with it has been reported. */
  interface Cells {
    double min(DoublePredicate good, String expected);

    double max(DoublePredicate good, String expected);

    double levels();

    String place();
  }

  Optional<Cells> row(Unknown unknown);

  double mostF();

  String file();

  /** False if the reader gave up, so that a row that is absent may yet be in the file. */
  boolean allRead();

  /** False once a row's name, or the range of F, has been refused. */
  boolean isSound();
}
