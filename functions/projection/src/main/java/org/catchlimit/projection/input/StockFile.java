package org.catchlimit.projection.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.projection.model.Biology;
import org.catchlimit.projection.model.Dialect;
import org.catchlimit.projection.model.Stock;

/** Reads one stock's file. */
final class StockFile {
  private static final Expect SPR =
      new Expect(x -> x > 0 && x < 1, "a share between 0 and 1, such as 0.4");
  private static final Expect MONTH =
      new Expect(x -> x >= 1 && x < 13, "a number from 1 to under 13");
  private static final Expect MORTALITY =
      new Expect(x -> x >= 1e-4 && x <= 20, "a yearly rate from 0.0001 to 20");

  /** A model's rounding may put a maturity just over 1. */
  private static final Expect MATURITY =
      new Expect(x -> x >= 0 && x <= 1.01, "a share from 0 to 1");

  private StockFile() {}

  /** The path as given, then its last part in the folder, then its last part in data/. */
  static Tokens open(InputFolder folder, CatchBlock.Listed listed) {
    String path =
        listed.file().replaceAll("[\"']", "").replace('\\', '/').replaceAll("^(\\./)+", "");
    String last = path.substring(path.lastIndexOf('/') + 1);
    List<String> tries = Stream.of(path, last, "data/" + last).distinct().toList();
    String key =
        tries.stream()
            .flatMap(name -> folder.find(name).stream())
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInput(
                        listed.place()
                            + ": the stock file "
                            + Problems.quote(listed.file())
                            + " is missing. Put it in the input folder, or in data/ there. "
                            + folder.contents(),
                        true));
    return Tokens.open(folder, key, "It should hold a stock.");
  }

  static Stock read(
      Tokens in,
      CatchBlock.Listed listed,
      Dialect dialect,
      boolean needsSpawners,
      Problems problems) {
    String name = in.word("the stock's name");
    in.hint("The stock's name must be one word.");
    boolean seaLionPrey = in.flag("the Steller sea lion flag");
    in.hint("");
    boolean dornBuffer = in.flag("the Dorn buffer flag");
    int fleets = in.whole("the number of fleets", Expect.whole(1, 100));
    int sexes = in.whole("the number of sexes", Expect.whole(1, 2));
    var policy =
        new Stock.Policy(
            seaLionPrey,
            dornBuffer,
            in.number("the recent average F", Expect.between(0, 100)),
            in.number("the author's F multiplier", Expect.between(0, 10)) * listed.abcMultiplier(),
            in.number("the spawning per recruit for the ABC", SPR),
            in.number("the spawning per recruit for the OFL", SPR),
            listed.alternative4Spr());
    if (policy.abcSpr() < policy.oflSpr() || policy.multiplier() > 1) {
      problems.warn(
          in.place(),
          policy.multiplier() > 1
              ? "the F multipliers come to "
                  + Decimals.plain(policy.multiplier())
                  + ", so the author's ABC may be above the maximum permissible."
              : "the spawning per recruit for the ABC is under that for the OFL, so the ABC will be above the OFL. Are they swapped?");
    }
    double month = in.number("the spawning month", MONTH);
    int ages = in.whole("the number of ages", Expect.whole(2, 500));
    double[] shares = in.numbers(fleets, "a fleet's share of F", Expect.AMOUNT);
    double shareSum = Sums.of(shares);
    if (Math.abs(shareSum - 1) > 0.01) {
      problems.warn(
          in.place(),
          "the fleets' shares of F sum to "
              + Decimals.significant(shareSum, 4)
              + ", not 1. They are used as given.");
    }

    var rows = new RowReader(in, ages);
    List<ItemRow> mortality = bySex(rows, sexes, 1, "natural mortality", MORTALITY);
    List<ItemRow> maturity = bySex(rows, dialect == Dialect.A ? 1 : sexes, 1, "maturity", MATURITY);
    ItemRow weight = rows.row("female weight at spawning", Expect.AMOUNT);
    List<ItemRow> catchWeights = bySex(rows, sexes, fleets, "weight in the catch", Expect.AMOUNT);
    List<ItemRow> selectivities = bySex(rows, sexes, fleets, "selectivity", Expect.AMOUNT);
    List<ItemRow> numbers = bySex(rows, sexes, 1, "numbers at age", Expect.AMOUNT);
    var recruits = new ItemRow("past recruitment", in.position() + 1, rows.recruitments());
    var spawners =
        new ItemRow(
            "past spawning biomass",
            in.position(),
            spawners(in, recruits.values().length, needsSpawners, problems));

    List<Biology.Fleet> fleetList =
        IntStream.range(0, fleets)
            .mapToObj(
                g ->
                    new Biology.Fleet(
                        shares[g],
                        bothSexes(selectivities, g, fleets),
                        bothSexes(catchWeights, g, fleets)))
            .toList();
    double divisor = listed.divisor();
    var stock =
        new Stock(
            name,
            sexes,
            divisor,
            policy,
            new Biology(
                month,
                bothSexes(mortality, 0, 1),
                bothSexes(maturity, 0, 1),
                weight.values(),
                fleetList),
            divided(bothSexes(numbers, 0, 1), sexes == 1 ? 2 * divisor : divisor),
            divided(recruits.values(), divisor),
            divided(spawners.values(), divisor));
    var check = new StockCheck(in, problems);
    check.ofMortality(mortality);
    check.ofWeights(weight, catchWeights);
    check.ofSelectivity(selectivities);
    check.ofNumbers(numbers, recruits);
    if (needsSpawners) {
      check.ofSpawners(spawners, stock.startingSsb() * divisor, numbers.get(0).start());
    }
    return stock;
  }

  /** The rows of every fleet's females, and then of every fleet's males. */
  private static List<ItemRow> bySex(
      RowReader rows, int sexes, int fleets, String item, Expect expect) {
    List<ItemRow> read = new ArrayList<>();
    for (String sex : sexes == 1 ? List.of("") : List.of("female ", "male ")) {
      for (int fleet = 1; fleet <= fleets; fleet++) {
        read.add(rows.row(sex + item + (fleets == 1 ? "" : " of fleet " + fleet), expect));
      }
    }
    return read;
  }

  /** One fleet's females and then its males. One sex's row serves for both. */
  private static double[] bothSexes(List<ItemRow> rows, int fleet, int fleets) {
    return DoubleStream.concat(
            Arrays.stream(rows.get(fleet).values()),
            Arrays.stream(rows.get(rows.size() - fleets + fleet).values()))
        .toArray();
  }

  /**
   * Where no curve is fitted they are only drawn, and only if they pair off with the recruitments.
   */
  private static double[] spawners(Tokens in, int count, boolean needed, Problems problems) {
    if (!needed
        && (in.left() != count
            || !IntStream.range(0, count).allMatch(i -> Expect.POSITIVE.good().test(in.peek(i))))) {
      return new double[0];
    }
    double[] spawners = in.numbers(count, "a past spawning biomass", Expect.POSITIVE);
    in.warnOfRest(
        "the " + count + " spawning biomasses that are paired, in order, with the recruitments",
        problems);
    return spawners;
  }

  private static double[] divided(double[] values, double divisor) {
    return Arrays.stream(values).map(value -> value / divisor).toArray();
  }
}
