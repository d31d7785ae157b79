package org.catchlimit.indirect.input;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.catchlimit.core.check.OddYears;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.indirect.model.Effort;
import org.catchlimit.indirect.model.PingCounts;
import org.catchlimit.indirect.model.Towing;

/** Looks at what became of the pings for signs that the file does not mean what was assumed. */
record PingAudit(Table table, Towing towing, PingCounts counts, long incomplete, long antarctic) {
  /** Past this share of pings in two places at once, the times or the permits are wrong. */
  private static final double MOST_CONFLICTING = 0.2;

  void check(List<Effort> efforts, Problems problems) {
    long conflicting = counts.of(PingCounts.Fate.CONFLICTING);
    if ((double) conflicting > MOST_CONFLICTING * (double) counts.total()) {
      problems.error(
          table.name(),
          Decimals.count(conflicting, "ping")
              + " of "
              + Decimals.grouped((double) counts.total())
              + " put a vessel in two places at one time. Check that the column time has the time of day, and that each permit is one vessel.");
    } else if (efforts.isEmpty()) {
      problems.error(
          table.name(),
          "no ping is at towing speed in the season. "
              + account()
              + " Check that speeds are in knots, and the settings indirect.vms.speed, indirect.vms.months and indirect.vms.pingHours.");
    }
    leftOut(incomplete, "without a time or a position", problems);
    leftOut(
        counts.of(PingCounts.Fate.REPEATED) + conflicting,
        "with the permit and time of another",
        problems);
    table.warnOfNearName(PingRows.SPEED, problems);
    checkSpeedUnit(problems);
    SortedMap<Integer, String> years = new TreeMap<>();
    efforts.forEach(effort -> effort.year().ifPresent(year -> years.put(year, table.name())));
    OddYears.check(years, problems);
    if (!table.has(PingRows.SPEED)) {
      problems.warn(
          table.name(),
          "there is no column speed, so speed is the distance from a vessel's previous ping over the time since. That is too low where a vessel turns.");
    }
    if (2 * antarctic > counts.total()) {
      problems.warn(
          table.name(),
          "most pings are south of 65°S. Check that latitude and longitude are not swapped, as latitude sets each cell's area.");
    }
    checkInterval(problems);
    List<Integer> few =
        efforts.stream()
            .filter(effort -> effort.vessels() < Effort.FEWEST_VESSELS)
            .flatMap(effort -> effort.year().stream().boxed())
            .toList();
    if (!few.isEmpty()) {
      problems.warn(
          table.name(),
          "fewer than three vessels towed in "
              + Words.years(few)
              + ", so even the totals may be confidential.");
    }
  }

  String account() {
    return "Of "
        + Decimals.count(counts.total() + incomplete, "ping")
        + ": "
        + count(PingCounts.Fate.TOWING)
        + " towing, "
        + count(PingCounts.Fate.OTHER_SPEED)
        + " at other speeds, "
        + count(PingCounts.Fate.OUT_OF_SEASON)
        + " out of season, "
        + count(PingCounts.Fate.NO_SPEED)
        + " without a speed, and "
        + Decimals.grouped(
            (double)
                (incomplete
                    + counts.of(PingCounts.Fate.REPEATED)
                    + counts.of(PingCounts.Fate.CONFLICTING)))
        + " incomplete or repeated.";
  }

  /** A steaming vessel holds its course, so its positions show what unit its speeds are in. */
  private void checkSpeedUnit(Problems problems) {
    double ratio = counts.reportedOverTravelled().orElse(1);
    boolean kilometres = Math.abs(ratio / 1.852 - 1) < 0.2;
    if (kilometres || Math.abs(ratio / 0.514 - 1) < 0.2) {
      problems.warnFirst(
          table.name() + ", column " + table.nameOf(PingRows.SPEED),
          "where vessels steam, their speeds are about "
              + Decimals.significant(ratio, 2)
              + " times the knots that their positions show. If they are in "
              + (kilometres ? "km/h, divide them by 1.852." : "m/s, multiply them by 1.944."));
    }
  }

  /** The area swept is in proportion to the interval, so a wrong one scales every F. */
  private void checkInterval(Problems problems) {
    double assumed = 60 * towing.pingHours();
    int median = counts.gapMinutes(0.5).orElse((int) Math.round(assumed));
    String each = "each is taken to stand for " + Decimals.significant(assumed, 2) + " minutes";
    if (Math.abs(median - assumed) > Math.max(0.5, 0.2 * assumed)) {
      problems.warn(
          table.name(),
          "a vessel's pings are usually "
              + Decimals.count(median, "minute")
              + " apart, but "
              + each
              + ", so the area swept and F are too "
              + (median < assumed ? "high" : "low")
              + ". Set indirect.vms.pingHours to their interval.");
    } else if (counts.gapMinutes(0.1).orElse(median) < 0.6 * assumed) {
      problems.warn(
          table.name(),
          "a tenth or more of the pings come within "
              + Decimals.count(counts.gapMinutes(0.1).orElseThrow(), "minute")
              + " of the one before, but "
              + each
              + ", so the area swept and F are too high. Thin them to one interval.");
    }
  }

  private void leftOut(long pings, String which, Problems problems) {
    if (pings > 0) {
      problems.warn(
          table.name(),
          Decimals.count(pings, "ping")
              + " "
              + which
              + (pings == 1 ? " is" : " are")
              + " left out.");
    }
  }

  private String count(PingCounts.Fate fate) {
    return Decimals.grouped((double) counts.of(fate));
  }
}
