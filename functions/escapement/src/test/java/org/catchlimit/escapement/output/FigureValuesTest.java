package org.catchlimit.escapement.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.Plain;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Fishing;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Realization;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.RiskOverYears;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.figures.RiskFigures;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Decision;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.draw.Svg;
import org.catchlimit.testkit.Marks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every figure of a run shows, against the plain model. */
class FigureValuesTest {
  private static final Assumptions GRID =
      Studies.COARSE.regridded(one -> one.withLevels(one.n() + 2));
  private static final Study STUDY =
      Studies.of(GRID, Studies.SEASONS, List.of(20_000.0, 35_000.0, 60_000.0), Hold.INITIAL);
  private static final RiskOverYears MODEL = Studies.model(STUDY);
  private static final Realizations LAST = MODEL.years().get(6);
  private static final double[] YEARS = {2001, 2002, 2003, 2004, 2005, 2006, 2007, 2008};
  private static final double[] QUOTAS = {20_000, 35_000, 60_000};
  private static final Map<String, Variable> VARIABLES =
      Map.of(
          "b0",
          Variable.B0,
          "f",
          Variable.F,
          "f-over-m",
          Variable.F_OVER_M,
          "escapement",
          Variable.ESCAPEMENT);

  private static List<Block> blocks;

  @BeforeAll
  static void draw() throws IOException {
    blocks =
        EscapementReport.sections(Studies.run(STUDY), List.of(), Workers.ONE).stream()
            .flatMap(section -> section.blocks().stream())
            .toList();
  }

  private static Marks marks(String name) {
    return Marks.of(Marks.figure(blocks, name));
  }

  /** With a gap for 2004. */
  private static double[] bySeason(ToDoubleFunction<Season> value) {
    return Arrays.stream(YEARS)
        .map(
            year ->
                Studies.SEASONS.stream()
                    .filter(season -> season.year() == year)
                    .mapToDouble(value)
                    .findAny()
                    .orElse(Double.NaN))
        .toArray();
  }

  private static double[] byYear(ToDoubleFunction<Realizations> value) {
    return bySeason(
        season -> value.applyAsDouble(MODEL.years().get(Studies.SEASONS.indexOf(season))));
  }

  private static double[] byQuota(DoubleUnaryOperator value) {
    return Arrays.stream(QUOTAS).map(value).toArray();
  }

  private static double[] known(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).toArray();
  }

  private static double medianOfSeven(double[] values) {
    return Arrays.stream(known(values)).sorted().toArray()[3];
  }

  private static void assertValues(double[] shown, double percent, double... expected) {
    assertThat(shown).hasSameSizeAs(expected);
    for (int i = 0; i < shown.length; i++) {
      assertThat(shown[i]).as("value %d", i).isCloseTo(expected[i], withinPercentage(percent));
    }
  }

  private static void assertExact(double[] shown, double... expected) {
    assertValues(shown, 1e-7, expected);
  }

  @Test
  void theData() {
    Marks bars = marks("catch-by-year").shaped(Chart.Form.AREA);
    assertExact(
        bars.all().stream().mapToDouble(bar -> bar.ys()[2]).toArray(),
        bySeason(Season::catchTonnes));
    assertExact(
        bars.all().stream().mapToDouble(bar -> (bar.xs()[0] + bar.xs()[1]) / 2).toArray(), YEARS);
    assertExact(marks("fall-survey-by-year").named("Fall").ys(), bySeason(Season::surveyTonnes));
    assertExact(marks("fall-survey-by-year").named("± 1").nth(1).ys(), 3570, 6630);
    assertExact(marks("spring-survey-by-year").named("Spring").ys(), bySeason(Studies::spring));
    assertExact(marks("spring-survey-by-year").named("± 1").nth(0).ys(), 228, 532);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-log"})
  void bandsByYear(String axis) {
    VARIABLES.forEach(
        (name, variable) -> {
          Marks marks = marks(name + "-by-year" + axis);
          IntFunction<double[]> at =
              percent -> byYear(year -> Plain.percentile(year, Plain.value(variable), percent));
          assertExact(marks.shaped(Chart.Form.LINE).xs(), YEARS);
          assertExact(marks.shaped(Chart.Form.LINE).ys(), at.apply(50));
          assertExact(marks.named("Median of medians").ys(), medianOfSeven(at.apply(50)));
          for (int tail : List.of(5, 10, 25)) {
            double[] low = at.apply(tail);
            double[] high = at.apply(100 - tail);
            assertExact(
                marks.named(100 - 2 * tail + "%").nth(0).ys(),
                low[0],
                low[1],
                low[2],
                high[2],
                high[1],
                high[0]);
          }
        });
  }

  /** Away from the frame, each contour runs where the median has the value that its key gives. */
  @ParameterizedTest
  @CsvSource({"weekly-f,F,25", "b0,B0,1", "escapement,ESCAPEMENT,1"})
  void contours(String name, Variable variable, double unit) {
    for (Season season : List.of(Studies.SEASONS.get(0), STUDY.lastSeason())) {
      Chart chart = Marks.figure(blocks, season.year() + "-contours-" + name).chart();
      List<String> levels = List.copyOf(chart.key().orElseThrow().labels().values());
      int checked = 0;
      for (int i = 0; i < levels.size(); i++) {
        Chart.Mark ring = chart.marks().get(i + 1);
        for (int point = 0; point < ring.xs().length; point += 5) {
          double q = ring.xs()[point];
          double v = ring.ys()[point];
          if (q > 0.078 && q < 0.325 && v > 0.37 && v < 0.73) {
            Realizations here =
                Realizations.of(
                    Studies.with(
                        GRID,
                        Parameter.uniform(q, q, 1),
                        Parameter.uniform(v, v, 1),
                        GRID.m(),
                        GRID.alpha()),
                    season);
            assertThat(Plain.percentile(here, Plain.value(variable), 50) / unit)
                .isCloseTo(
                    Double.parseDouble(levels.get(i).replace(",", "")), withinPercentage(0.3));
            checked++;
          }
        }
      }
      assertThat(checked).isGreaterThan(20);
    }
  }

  /**
   * The area under a density, up to the model's quartiles, is a quarter, a half and three quarters.
   */
  @ParameterizedTest
  @CsvSource({
    "2008-density-weekly-f,F,25",
    "2008-density-b0,B0,1e6",
    "2008-density-escapement,ESCAPEMENT,1",
    "2008-density-f-m,F_OVER_M,1",
    "last-year-density-weekly-f,F,25",
    "last-year-density-seasonal-f,F,1",
    "last-year-density-b0,B0,1e6",
    "last-year-density-log-b0,B0,0",
    "last-year-density-escapement,ESCAPEMENT,1",
    "last-year-density-f-m,F_OVER_M,1"
  })
  void densities(String name, Variable variable, double unitOrZeroForLog) {
    IntToDoubleFunction at =
        percent -> {
          double value = Plain.percentile(LAST, Plain.value(variable), percent);
          return unitOrZeroForLog == 0 ? Math.log(value) : value / unitOrZeroForLog;
        };
    assertExact(marks(name).named("Median").xs(), at.applyAsDouble(50));
    double[] xs = marks(name).shaped(Chart.Form.LINE).xs();
    double[] ys = marks(name).shaped(Chart.Form.LINE).ys();
    for (int percent : List.of(25, 50, 75)) {
      double end = at.applyAsDouble(percent);
      double area =
          IntStream.range(1, xs.length)
              .filter(i -> (xs[i] + xs[i - 1]) / 2 <= end)
              .mapToDouble(i -> Math.abs(xs[i] - xs[i - 1]) * (ys[i] + ys[i - 1]) / 2)
              .sum();
      assertThat(area).isCloseTo(percent / 100.0, within(0.02));
    }
  }

  @Test
  void linesOnDensities() {
    assertExact(marks("2008-density-weekly-f").named("VMS").xs(), 0.004, 0.008);
    assertValues(
        marks("2008-density-b0").named("Mean").xs(),
        0.3,
        LAST.kept().stream()
            .mapToDouble(one -> one.realization().startBiomass() / 1e6)
            .average()
            .orElseThrow());
    assertExact(marks("2008-density-f-m").named("F/M =").xs(), 2.0 / 3, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 40, 35, 75})
  void riskByYearAndQuota(int percent) {
    var question = new Question(Hold.INITIAL, Criterion.escapementBelow(percent / 100.0));
    for (int i = 0; i < 7; i++) {
      Realizations year = MODEL.years().get(i);
      Marks line = marks("risk-by-quota-escapement-below-" + percent).nth(i);
      assertExact(line.xs(), QUOTAS);
      assertExact(line.ys(), byQuota(quota -> year.risk(question, quota)));
    }
    for (int i = 0; i < 3 && percent != 75; i++) {
      double quota = QUOTAS[i];
      assertExact(
          marks("risk-by-year-escapement-below-" + percent).nth(i).ys(),
          byYear(year -> year.risk(question, quota)));
    }
  }

  @Test
  void riskOverTheYears() {
    var half = new Question(Hold.INITIAL, Studies.HALF);
    assertExact(
        marks("risk-observed-escapement-below-50").shaped(Chart.Form.DOTS).ys(),
        byYear(year -> year.chance(one -> one.observed().escapement() < 0.5)));
    assertExact(
        marks("mean-risk-escapement-below-50").named("Mean").ys(),
        byQuota(quota -> MODEL.risk(half, quota)));
    assertExact(
        marks("median-risk-escapement-below-50").named("Median").ys(),
        byQuota(quota -> medianOfSeven(byYear(year -> year.risk(half, quota)))));
    for (double ratio : List.of(0.666, 0.8)) {
      assertExact(
          marks("median-risk-escapement-below-50-and-f-m-above-0-666")
              .named("F/M above " + Decimals.plain(ratio))
              .ys(),
          byQuota(quota -> medianOfSeven(byYear(year -> jointRisk(year, quota, ratio)))));
    }
    for (Question question : STUDY.headlineQuestions()) {
      Marks both = marks("risk-both-ways-" + Labels.slug(question.criterion()));
      assertExact(
          both.named("Same stock at the " + (question.hold() == Hold.FINAL ? "end" : "start")).ys(),
          byQuota(quota -> MODEL.risk(question, quota)));
      assertExact(both.shaped(Chart.Form.LEVEL).ys(), 0, 0.2, 0.49);
    }
  }

  private static double jointRisk(Realizations year, double quota, double ratio) {
    return year.chance(
        one -> {
          Fishing fishing = one.withQuota(quota, Hold.INITIAL);
          return fishing.escapement() < 0.5 && fishing.fOverM() > ratio;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk-by-quota-escapement-below-50",
        "mean-risk-escapement-below-50",
        "median-risk-escapement-below-50",
        "median-risk-escapement-below-50-and-f-m-above-0-666"
      })
  void riskAgainstQuotaMarksThePolicyTheLimitAndTheCurrentQuota(String name) {
    assertExact(marks(name).named("P*").ys(), 0, 0.2, 0.49);
    assertExact(marks(name).named("Current quota").xs(), 33_000);
    Plain.assertIsLimit(
        marks(name).named(name.contains("and") ? "Escapement limit" : "Limit").xs()[0],
        MODEL,
        new Question(Hold.INITIAL, Studies.HALF),
        Studies.ONE_IN_FIVE);
  }

  @Test
  void theAnswersChartHasBothLimitsOnItsOnePStar() {
    var marks =
        new Marks(
            new RiskFigures(Studies.runWithoutFigures(STUDY).findings())
                .bothWaysChart(Studies.HALF)
                .marks());
    assertExact(marks.shaped(Chart.Form.LEVEL).ys(), 0.2);
    assertExact(marks.named("Current quota").xs(), 33_000);
    assertExact(marks.named("Limit").ys(), 0.2, 0.2);
    for (Hold hold : Hold.values()) {
      Plain.assertIsLimit(
          marks.named("Limit").xs()[hold == Hold.FINAL ? 0 : 1],
          MODEL,
          new Question(hold, Studies.HALF),
          Studies.ONE_IN_FIVE);
    }
  }

  @Test
  void theWorstYearAndTheLastAreNamed() {
    var half = new Question(Hold.INITIAL, Studies.HALF);
    Realizations worst =
        Collections.max(
            MODEL.years(),
            Comparator.comparingDouble(
                year -> Arrays.stream(byQuota(quota -> year.risk(half, quota))).sum()));
    int worstYear = Studies.SEASONS.get(MODEL.years().indexOf(worst)).year();
    Marks marks = marks("risk-by-quota-escapement-below-50");
    assertExact(
        marks.named(worstYear + ", the worst").ys(), byQuota(quota -> worst.risk(half, quota)));
    assertExact(marks.named("2008, the last").ys(), byQuota(quota -> LAST.risk(half, quota)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"catch", "fall-survey", "f-over-m", "escapement"})
  void aMissingYearIsShaded(String name) {
    assertThat(Marks.figure(blocks, name + "-by-year").chart().gaps())
        .extracting(Chart.Gap::x)
        .containsExactly(2004.0);
  }

  @Test
  void linesAcrossTheYears() {
    assertExact(
        marks("catch-by-year").named("Median").ys(), medianOfSeven(bySeason(Season::catchTonnes)));
    assertExact(
        marks("fall-survey-by-year").named("Median").ys(),
        medianOfSeven(bySeason(Season::surveyTonnes)));
    assertExact(marks("escapement-by-year").named("Threshold").ys(), 0.5, 0.4);
    assertExact(marks("f-over-m-by-year").named("Threshold").ys(), 0.666, 1.5);
  }

  @Test
  void aDensityEndsAtTheLeastAndTheGreatestValue() {
    DoubleSummaryStatistics curve =
        Arrays.stream(marks("2008-density-escapement").shaped(Chart.Form.LINE).xs())
            .summaryStatistics();
    IntToDoubleFunction at =
        percent -> Plain.percentile(LAST, Plain.value(Variable.ESCAPEMENT), percent);
    assertExact(
        new double[] {curve.getMin(), curve.getMax()}, at.applyAsDouble(0), at.applyAsDouble(100));
  }

  @Test
  void jointRisksAreGivenAtBothRatiosAndMarkedForEachStatus() {
    List<Block.Versions> joint =
        blocks.stream()
            .flatMap(Block::withParts)
            .filter(Block.Versions.class::isInstance)
            .map(Block.Versions.class::cast)
            .filter(versions -> versions.tables().get(0).caption().contains("together"))
            .toList();
    assertThat(joint).hasSize(2);
    for (int i = 0; i < 2; i++) {
      double ratio = i == 0 ? 0.8 : 0.666;
      double[] risks =
          byQuota(
              quota ->
                  MODEL.years().stream()
                      .mapToDouble(year -> jointRisk(year, quota, ratio))
                      .average()
                      .orElseThrow());
      for (int status = 0; status < 3; status++) {
        double pStar = List.of(0.0, 0.2, 0.49).get(status);
        DataTable table = joint.get(i).tables().get(status);
        List<DataTable.Entry> half = table.column(table.columns().indexOf("0.5"));
        assertExact(half.stream().mapToDouble(DataTable.Entry::number).toArray(), risks);
        assertThat(half).allMatch(entry -> entry.marked() == (entry.number() > pStar));
        assertThat(table.overColumns()).contains("F/M is above " + Decimals.plain(ratio) + " ");
        assertThat(table.caption()).doesNotContain("published");
        assertThat(table.isNumbered()).isEqualTo(i == 0);
      }
    }
  }

  @Test
  void thePolicy() {
    assertExact(marks("risk-policy").named("Risk policy").xs(), 0, 0.1, 1, 1.5, 2);
    assertExact(marks("risk-policy").named("Risk policy").ys(), 0, 0, 0.45, 0.49, 0.49);
    assertExact(marks("risk-policy").named("Statuses").xs(), 0.1, 0.5, 2);
    assertExact(marks("risk-policy").named("Statuses").ys(), 0, 0.2, 0.49);
  }

  @Test
  void escapementPooledOverYears() {
    var pooled =
        new Realizations(MODEL.years().stream().flatMap(year -> year.kept().stream()).toList());
    IntFunction<double[]> at =
        percent ->
            byQuota(
                quota ->
                    Plain.percentile(
                        pooled, one -> one.withQuota(quota, Hold.INITIAL).escapement(), percent));
    Marks marks = marks("escapement-pooled-by-quota");
    assertThat(marks.named("Median").ys()).containsExactly(at.apply(50), within(0.003));
    assertThat(Arrays.copyOf(marks.named("50%").ys(), 3))
        .containsExactly(at.apply(25), within(0.003));
    assertThat(marks.named("90%").ys()[3]).isCloseTo(at.apply(95)[2], within(0.003));
  }

  @Test
  void theLastYearByLevelOfM() {
    double[] weekly = GRID.levels(Unknown.M);
    for (int i = 0; i < weekly.length; i++) {
      double m = 25 * weekly[i];
      Realizations here = Plain.where(LAST, one -> one.m() == m);
      IntToDoubleFunction f = percent -> Plain.percentile(here, Plain.value(Variable.F), percent);
      assertThat(marks("last-year-violins-f").named("Median").ys()[i])
          .isCloseTo(f.applyAsDouble(50), within(1e-9));
      assertThat(marks("last-year-violins-escapement").named("Median").ys()[i])
          .isCloseTo(Math.exp(-f.applyAsDouble(50)), within(1e-9));
      DoubleSummaryStatistics violin =
          Arrays.stream(marks("last-year-violins-f").nth(i).ys()).summaryStatistics();
      assertExact(
          new double[] {violin.getMin(), violin.getMax()},
          f.applyAsDouble(0),
          f.applyAsDouble(100));
      assertThat(Arrays.stream(marks("last-year-violins-f").nth(i).xs()).average().orElseThrow())
          .isCloseTo(weekly[i], within(1e-9));

      Marks byRatio = marks("last-year-escapement-against-f-m").nth(i);
      assertExact(
          new double[] {byRatio.xs()[0], byRatio.xs()[60]},
          f.applyAsDouble(0) / m,
          f.applyAsDouble(100) / m);
      assertExact(
          byRatio.ys(), Arrays.stream(byRatio.xs()).map(ratio -> Math.exp(-ratio * m)).toArray());
      Marks byCatch = marks("last-year-escapement-against-catch-over-bend").nth(i);
      assertExact(
          byCatch.ys(),
          Arrays.stream(byCatch.xs())
              .map(share -> new Realization(1, 1, m, 1, share).observed().escapement())
              .toArray());
    }
    assertExact(
        marks("last-year-escapement-against-f-m-lowest").xs(),
        marks("last-year-escapement-against-f-m").nth(0).xs());
    assertExact(
        marks("last-year-escapement-against-f-m-highest").xs(),
        marks("last-year-escapement-against-f-m").nth(6).xs());
  }

  @Test
  void escapementAgainstF() {
    Marks marks = marks("escapement-against-f");
    assertExact(
        marks.named("Escapement").ys(),
        Arrays.stream(marks.named("Escapement").xs()).map(f -> Math.exp(-f)).toArray());
    assertExact(marks.named("Median").xs(), Plain.percentile(LAST, Plain.value(Variable.F), 50));
  }

  @Test
  void startOverSpringBiomass() {
    IntFunction<double[]> at = percent -> known(bySeason(season -> ratio(season, percent)));
    Marks marks = marks("b0-over-spring-biomass");
    assertValues(known(marks.named("Median").ys()), 0.6, at.apply(50));
    assertValues(marks.named("90%").nth(3).ys(), 0.6, at.apply(5)[3], at.apply(95)[3]);
  }

  private static double ratio(Season season, int percent) {
    double spring = Studies.spring(season);
    return Double.isNaN(spring)
        ? spring
        : Plain.percentile(
            Realizations.of(GRID, season),
            one -> one.startBiomass() / (spring / (one.q() * one.v())),
            percent);
  }

  @Test
  void theLimitAsTheRecordGrew() {
    Decision decision = Studies.runWithoutFigures(STUDY).decision();
    for (Question question : STUDY.headlineQuestions()) {
      Marks marks =
          marks(
              "limit-through-year-"
                  + Setting.word(question.hold())
                  + "-"
                  + Labels.slug(question.criterion()));
      assertExact(marks.named("Limit from").xs(), 2006, 2007, 2008);
      for (int i = 0; i < 3; i++) {
        Plain.assertIsLimit(
            marks.named("Limit from").ys()[i],
            new RiskOverYears(MODEL.years().subList(0, 5 + i)),
            question,
            Studies.ONE_IN_FIVE);
      }
      DoubleUnaryOperator at =
          point -> decision.firmness().get(question).resampled().get(point).at(Studies.ONE_IN_FIVE);
      assertThat(marks.named("90%").ys())
          .containsOnly(at.applyAsDouble(0.05), at.applyAsDouble(0.95));
      assertExact(marks.named("Current").ys(), 33_000);
    }
  }

  @Test
  void theCurrentQuotasRiskByYear() {
    for (Question question : STUDY.headlineQuestions()) {
      assertExact(
          marks("current-quota-risk-" + Labels.slug(question.criterion()))
              .named(question.hold() == Hold.FINAL ? "End" : "Start")
              .ys(),
          byYear(year -> year.risk(question, 33_000)));
    }
  }

  @ParameterizedTest
  @CsvSource({"60,0.6271,0.9327", "100,0.4962,0.9007", "150,0.4010,0.8725"})
  void abcOverOfl(int cv, double atHalfBmsy, double atBmsy) {
    Marks line = marks("abc-over-ofl").named("CV " + cv);
    assertExact(new double[] {line.xs()[100], line.xs()[200]}, 0.5, 1);
    assertValues(
        new double[] {line.ys()[20], line.ys()[100], line.ys()[200]}, 0.02, 0, atHalfBmsy, atBmsy);
  }

  @Test
  void theWorkedExampleObeysTheCatchEquation() {
    List<List<DataTable.Entry>> rows = new TwoWays(STUDY).workedExample().rows();
    for (List<DataTable.Entry> row : rows) {
      double f = row.get(4).number();
      double z = f + 1.75;
      assertExact(
          new double[] {row.get(1).number(), row.get(3).number()},
          f / z * (1 - Math.exp(-z)) * row.get(2).number(),
          row.get(2).number() * Math.exp(-z));
    }
    assertExact(
        new double[] {
          rows.get(0).get(3).number(), rows.get(1).get(3).number(), rows.get(2).get(2).number()
        },
        2100 / (0.202 * 0.55),
        2100 / (0.202 * 0.55),
        rows.get(0).get(2).number());
    assertThat(rows.stream().map(row -> row.get(1).number()))
        .containsExactly(25_000.0, 33_000.0, 33_000.0);
  }

  /** Each end of a bar lies at a case's limit quota, and names that case. */
  @ParameterizedTest
  @CsvSource({
    "FINAL,ESCAPEMENT,0.5,final-escapement-below-50",
    "INITIAL,F_OVER_M,0.666,initial-f-m-above-0-666"
  })
  void tornadoes(Hold hold, Variable variable, double threshold, String name) {
    var question = new Question(hold, new Criterion(variable, threshold));
    Chart chart = Marks.figure(blocks, "sensitivity-" + name).chart();
    Map<String, Chart.Note> ends =
        chart.notes().stream().collect(Collectors.toMap(Chart.Note::text, note -> note));
    Map<String, Predicate<Realization>> pins =
        Map.of(
            "q = 0.325",
            one -> one.q() == 0.325,
            "q = 0.078",
            one -> one.q() == 0.078,
            "v = 0.73",
            one -> one.v() == 0.73,
            "M = 0.01",
            one -> one.m() == 0.25,
            "M = 0.13",
            one -> one.m() == 3.25);
    pins.forEach(
        (label, pin) -> {
          Chart.Note end = ends.get(label);
          Plain.assertIsLimit(
              end.x(),
              new RiskOverYears(
                  MODEL.years().stream().map(year -> Plain.where(year, pin)).toList()),
              question,
              Studies.ONE_IN_FIVE);
          assertThat(end.onLeft())
              .isEqualTo(Set.of("q = 0.325", "v = 0.73", "M = 0.01").contains(label));
          assertThat(chart.marks().get(2 * (int) end.y() + (end.onLeft() ? 0 : 1)).xs())
              .contains(end.x());
        });
    Plain.assertIsLimit(
        new Marks(chart.marks()).named("This run").xs()[0], MODEL, question, Studies.ONE_IN_FIVE);
    assertThat(Svg.of(chart.draw(), "").contains("log scale"))
        .isEqualTo(variable == Variable.F_OVER_M);
  }
}
