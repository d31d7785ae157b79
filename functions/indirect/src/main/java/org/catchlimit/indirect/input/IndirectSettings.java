package org.catchlimit.indirect.input;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.core.fishery.CatchSurveyFile;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Range;

/** The settings under "indirect". M and F are per season, unless a setting says otherwise. */
public final class IndirectSettings {
  /** The envelope's range of F: two numbers, or none if it comes from vessel monitoring. */
  public record FRange(List<Double> ends) implements Setting.Structured {
    public boolean isFromVms() {
      return ends.isEmpty();
    }

    @Override
    public Object plain() {
      return isFromVms() ? "vms" : ends;
    }
  }

  /** How to read 5/6/2019. */
  enum DateOrder {
    AUTO,
    MONTH_FIRST,
    DAY_FIRST
  }

  /** Which way a longitude without a sign or a letter lies. */
  enum Side {
    EAST,
    WEST
  }

  private static final int MOST_LEVELS = 50;
  private static final Kind<Double> QV = between(1e-6, 10, "catchability × availability");
  private static final Kind<Double> RATE = between(1e-6, 20, "a rate per season");
  private static final Kind<Double> SHARE = between(1e-6, 1, "a share");
  private static final Kind<Double> OPEN_SHARE =
      Kind.number(x -> x >= 1e-6 && x < 1, "a number above 0 and below 1");

  public static final Setting<List<Double>> BALANCE_F_OVER_M =
      grid("massBalance.fOverM", between(1e-6, 1000, "F/M"), steps(10, 120, 10));
  public static final Setting<List<Double>> BALANCE_QV =
      grid("massBalance.qv", QV, steps(5, 70, 5));

  public static final Setting<List<Double>> ENVELOPE_QV =
      Setting.of("indirect.envelope.qv", Kind.range(QV), List.of(0.02, 0.3));
  public static final Setting<List<Double>> ENVELOPE_M =
      Setting.of("indirect.envelope.m", Kind.range(RATE), List.of(0.87, 3.92));
  public static final Setting<FRange> ENVELOPE_F =
      Setting.of("indirect.envelope.f", IndirectSettings::fRange, new FRange(List.of(0.196, 1.74)));

  public static final Setting<List<Double>> POPE_M = grid("pope.m", RATE, steps(20, 240, 20));
  public static final Setting<List<Double>> POPE_QV = grid("pope.qv", QV, steps(5, 70, 5));
  public static final Setting<Double> POPE_THRESHOLD =
      Setting.of("indirect.pope.threshold", OPEN_SHARE, 0.4);

  static final Setting<List<Double>> WEEKS =
      Setting.optional(
          "indirect.depletion.weeks",
          Kind.range(Kind.number(x -> x == Math.rint(x), "a whole number")));
  static final Setting<List<String>> EFFORT =
      Setting.optional("indirect.depletion.effort", Kind.list(Kind.text(), 20));
  public static final Setting<Double> DEPLETION_M =
      Setting.of("indirect.depletion.m", between(0, 1, "natural mortality per period"), 0.0);
  public static final Setting<Double> SIGNIFICANCE =
      Setting.of("indirect.depletion.significance", OPEN_SHARE, 0.05);

  static final Setting<List<Double>> SPEED =
      Setting.of("indirect.vms.speed", Kind.range(between(0.01, 30, "knots")), List.of(2.6, 3.3));
  static final Setting<List<Integer>> MONTHS =
      Setting.of("indirect.vms.months", IndirectSettings::months, List.of(5, 10));
  static final Setting<Double> PING_HOURS =
      Setting.of("indirect.vms.pingHours", between(0.001, 12, "hours"), 1.0);
  static final Setting<Integer> CELL_MINUTES =
      Setting.of("indirect.vms.cellMinutes", Kind.integer(1, 60), 3);
  static final Setting<DateOrder> DATE_ORDER =
      Setting.of("indirect.vms.dateOrder", Kind.choice(DateOrder.class), DateOrder.AUTO);
  static final Setting<String> EPOCH =
      Setting.optional("indirect.vms.epoch", IndirectSettings::day);
  static final Setting<Side> POSITIVE_LONGITUDE =
      Setting.of("indirect.vms.positiveLongitude", Kind.choice(Side.class), Side.EAST);
  public static final Setting<List<Double>> Q = grid("vms.q", SHARE, steps(10, 100, 10));
  public static final Setting<List<Double>> GAMMA =
      grid("vms.gamma", OPEN_SHARE, steps(15, 95, 10));
  public static final Setting<List<Double>> THETA =
      grid(
          "vms.theta",
          SHARE,
          List.of(0.01, 0.03, 0.05, 0.07, 0.09, 0.11, 0.14, 0.15, 0.16, 0.17, 0.18, 0.2));
  public static final Setting<List<Double>> PHI =
      grid(
          "vms.phi",
          between(0, 100, "a ratio of densities"),
          List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95));
  public static final Setting<Double> MEAN_F = Setting.optional("indirect.vms.meanF", RATE);

  public static final List<Setting<?>> ALL =
      List.of(
          BALANCE_F_OVER_M,
          BALANCE_QV,
          ENVELOPE_QV,
          ENVELOPE_M,
          ENVELOPE_F,
          POPE_M,
          POPE_QV,
          POPE_THRESHOLD,
          WEEKS,
          EFFORT,
          DEPLETION_M,
          SIGNIFICANCE,
          SPEED,
          MONTHS,
          PING_HOURS,
          CELL_MINUTES,
          DATE_ORDER,
          EPOCH,
          POSITIVE_LONGITUDE,
          Q,
          GAMMA,
          THETA,
          PHI,
          MEAN_F,
          CatchSurveyFile.CV_UNIT);

  private IndirectSettings() {}

  public static Range range(List<Double> pair) {
    return new Range(pair.get(0), pair.get(1));
  }

  private static Kind<Double> between(double least, double most, String what) {
    return Kind.number(
        x -> x >= least && x <= most,
        what + ", from " + Decimals.grouped(least) + " to " + Decimals.grouped(most));
  }

  private static Setting<List<Double>> grid(String key, Kind<Double> each, List<Double> fallback) {
    return Setting.of("indirect." + key, Kind.sorted(each, MOST_LEVELS), fallback);
  }

  /** In hundredths, so that each level is the number that a user would type. */
  private static List<Double> steps(int first, int last, int step) {
    return IntStream.iterate(first, i -> i <= last, i -> i + step)
        .mapToObj(i -> i / 100.0)
        .toList();
  }

  private static FRange fRange(Value value) throws Kind.Mismatch {
    if (value.shown().equalsIgnoreCase("vms")) {
      return new FRange(List.of());
    }
    if (value.asList().size() != 2) {
      throw new Kind.Mismatch(value, "two numbers, the lower first, or the word vms");
    }
    return new FRange(Kind.range(RATE).parse(value));
  }

  private static String day(Value value) throws Kind.Mismatch {
    try {
      // A workbook's date comes with a time of day.
      return LocalDate.parse(value.shown().replace("T00:00", "")).toString();
    } catch (DateTimeParseException noDay) {
      throw new Kind.Mismatch(value, "a day such as 1960-01-01");
    }
  }

  private static List<Integer> months(Value value) throws Kind.Mismatch {
    if (value.asList().size() != 2) {
      throw new Kind.Mismatch(value, "the first and the last month, as in [5, 10]");
    }
    return Kind.list(Kind.integer(1, 12), 2).parse(value);
  }
}
