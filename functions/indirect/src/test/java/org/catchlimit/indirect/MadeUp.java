package org.catchlimit.indirect;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.Removals;
import org.catchlimit.indirect.model.Season;

/** Short ways to write the models' inputs. */
public final class MadeUp {
  /** Eight periods with a clear but noisy depletion. */
  public static final Removals DEPLETED =
      removals("310/10 240/9 260/12 150/8 170/11 95/7 110/10 60/6");

  private MadeUp() {}

  /** What is missing is NaN. */
  public static Season season(int year, double caught, double spring, double fall) {
    return new Season(year, known(caught), known(spring), known(fall));
  }

  /** From "catch/effort catch/effort …", for periods 1, 2 and so on. */
  public static Removals removals(String text) {
    List<Removals.Period> periods = new ArrayList<>();
    for (String period : text.split(" ", -1)) {
      int slash = period.indexOf('/');
      periods.add(
          new Removals.Period(
              periods.size() + 1,
              Double.parseDouble(period.substring(0, slash)),
              Double.parseDouble(period.substring(slash + 1))));
    }
    return new Removals(periods);
  }

  /** Three cells of 8 nm², swept 1, 3 and 6 nm², in two visits of 1 ping and two of 3. */
  public static Effort effort(OptionalInt year) {
    return new Effort(
        year,
        3,
        List.of(
            new Effort.Cell(1, 1, 8, Double.NaN, Double.NaN),
            new Effort.Cell(3, 3, 8, 39.025, -72.025),
            new Effort.Cell(4, 6, 8, 39.075, -72.125)),
        List.of(new Effort.Visits(1, 2, 0.25), new Effort.Visits(3, 2, 1)));
  }

  private static OptionalDouble known(double tonnes) {
    return Double.isNaN(tonnes) ? OptionalDouble.empty() : OptionalDouble.of(tonnes);
  }
}
