package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.model.Risks;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** Risk by year and against quota. */
final class RiskFigures {
  /** More dots or points than this would only cover each other. */
  private static final int MOST_QUOTAS = 100;

  private final Findings findings;
  private final Inputs inputs;
  private final List<Double> quotas;
  private final YearSeries<YearFindings> years;
  private final Criterion headline;

  RiskFigures(Findings findings) {
    this.findings = findings;
    inputs = findings.inputs();
    quotas = inputs.someQuotas(MOST_QUOTAS);
    years = new YearSeries<>(findings.years(), YearFindings::year);
    headline = inputs.thresholds().headline().get(0);
  }

  /**
   * The classic figures are for 50%, 40%, 35% and 75%; each takes the nearest threshold not yet
   * shown.
   */
  List<Block> classic() {
    List<Criterion> left = new ArrayList<>(inputs.thresholds().onEscapement());
    List<Criterion> picked = new ArrayList<>();
    for (double wanted : List.of(0.5, 0.4, 0.35, 0.75)) {
      left.stream()
          .min(Comparator.comparingDouble(criterion -> Math.abs(criterion.threshold() - wanted)))
          .ifPresent(picked::add);
      left.removeAll(picked);
    }
    List<Block> figures = new ArrayList<>(List.of(observed()));
    IntStream.range(0, 3)
        .forEach(i -> figures.add(i < picked.size() ? byYear(picked.get(i)) : noThreshold()));
    IntStream.range(0, 4)
        .forEach(i -> figures.add(i < picked.size() ? byQuota(picked.get(i)) : noThreshold()));
    Criterion ratio = inputs.thresholds().headline().get(1);
    figures.add(
        overYears(
            "mean",
            headline.label(),
            quota -> findings.meanRisks(inputs.hold()).get(index(quota)).of(headline)));
    figures.add(
        overYears(
            "median",
            headline.label(),
            quota -> HistoryFigures.median(years.of(year -> risks(year, quota).of(headline)))));
    figures.add(
        overYears(
            "median",
            headline.label() + " and " + ratio.label(),
            quota ->
                HistoryFigures.median(
                    years.of(
                        year ->
                            risks(year, quota).joint(headline.threshold(), ratio.threshold())))));
    return figures;
  }

  private Figure observed() {
    ToDoubleFunction<YearFindings> risk = year -> year.observed().risks(inputs.hold()).of(headline);
    String subject = "Risk of " + headline.label() + " by year, for the observed catch";
    String finding = "It " + years.extremes(risk, Labels::risk) + ".";
    return new Figure(
        "risk-observed-" + Labels.slug(headline),
        subject,
        subject + ". " + finding,
        subject + ". " + finding,
        new Chart(Axis.years(), Labels.riskAxis(headline))
            .line(years.years(), years.of(risk), Style.of(Colors.BLUE).sized(1))
            .dots(years.years(), years.of(risk), Style.of(Colors.BLUE).sized(2.6)));
  }

  private Figure byYear(Criterion criterion) {
    var chart = new Chart(Axis.years(), Labels.riskAxis(criterion));
    List<Style> styles = chart.family("Quota (t)", quotas, Decimals::grouped);
    for (int i = 0; i < quotas.size(); i++) {
      double quota = quotas.get(i);
      chart.dots(
          years.years(),
          years.of(year -> risks(year, quota).of(criterion)),
          styles.get(i).sized(quotas.size() > 10 ? 1.8 : 2.6));
    }
    String subject = "Risk of " + criterion.label() + " by year";
    return new Figure(
        "risk-by-year-" + Labels.slug(criterion),
        subject,
        subject
            + ", with a dot for each quota and a line at each acceptable risk P*. "
            + atLargest(criterion)
            + " "
            + Labels.held(inputs.hold()),
        subject + ". " + atLargest(criterion),
        Labels.withPolicy(chart, inputs.stockStatus()));
  }

  private Figure byQuota(Criterion criterion) {
    var chart = new Chart(Labels.quotaAxis(), Labels.riskAxis(criterion));
    List<Style> styles =
        chart.family(
            "Year",
            findings.years().stream().map(year -> (double) year.year()).toList(),
            Decimals::plain);
    for (int i = 0; i < styles.size(); i++) {
      YearFindings year = findings.years().get(i);
      chart.line(
          Labels.array(quotas),
          quotas.stream().mapToDouble(quota -> risks(year, quota).of(criterion)).toArray(),
          styles.get(i));
    }
    String subject = "Risk of " + criterion.label() + " against quota";
    return new Figure(
        "risk-by-quota-" + Labels.slug(criterion),
        subject,
        subject + ", for each year. " + atLargest(criterion) + " " + Labels.held(inputs.hold()),
        subject + ". " + atLargest(criterion),
        chart);
  }

  private Figure overYears(String statistic, String event, DoubleUnaryOperator risk) {
    double[] risks = quotas.stream().mapToDouble(risk::applyAsDouble).toArray();
    String subject = Labels.capital(statistic) + " risk of " + event;
    String finding = "It " + Labels.course(quotas, risks) + ".";
    return new Figure(
        statistic + "-risk-" + Figure.slug(event),
        subject,
        subject
            + " over "
            + Decimals.count(findings.years().size(), "year")
            + ", against quota. "
            + finding
            + " "
            + Labels.held(inputs.hold()),
        subject + ". " + finding,
        new Chart(Labels.quotaAxis(), Axis.percent(subject))
            .line(Labels.array(quotas), risks, Style.of(Colors.BLUE).sized(2)));
  }

  /** Mean risk against quota under both ways of holding biomass. */
  Chart bothWaysChart(Criterion criterion) {
    var chart = new Chart(Labels.quotaAxis(), Axis.percent("Mean risk of " + criterion.label()));
    for (Hold hold : Hold.values()) {
      chart.line(Labels.array(quotas), meanRisks(hold, criterion), Labels.style(hold));
    }
    return Labels.withPolicy(chart, inputs.stockStatus());
  }

  String bothWaysInWords(Criterion criterion) {
    return "With end biomass held, the mean risk of "
        + criterion.label()
        + " "
        + Labels.course(quotas, meanRisks(Hold.FINAL, criterion))
        + "; with start biomass held, it "
        + Labels.course(quotas, meanRisks(Hold.INITIAL, criterion))
        + ".";
  }

  Figure bothWays(Criterion criterion) {
    String subject = "Risk of " + criterion.label() + " under both ways of holding biomass";
    return new Figure(
        "risk-both-ways-" + Labels.slug(criterion),
        subject,
        subject + ", with the acceptable risks P*. " + bothWaysInWords(criterion),
        bothWaysInWords(criterion),
        bothWaysChart(criterion));
  }

  Figure policy() {
    double[] statuses = {0, 0.1, 1, 1.5, Math.max(2, Collections.max(inputs.stockStatus()))};
    String finding =
        "P* is "
            + Words.and(
                inputs.stockStatus().stream()
                    .map(
                        status ->
                            Decimals.percent(RiskPolicy.pStar(status))
                                + " at B/Bmsy "
                                + Decimals.plain(status))
                    .toList())
            + ".";
    return new Figure(
        "risk-policy",
        "The risk policy",
        "The Council's risk policy: the highest acceptable risk P* against stock status. "
            + finding,
        finding,
        new Chart(Axis.fromZero("Stock status B/Bmsy (ratio)"), Axis.percent("Acceptable risk P*"))
            .line(
                statuses,
                Arrays.stream(statuses).map(RiskPolicy::pStar).toArray(),
                Style.of(Colors.BLUE).sized(2).named("Risk policy"))
            .dots(
                Labels.array(inputs.stockStatus()),
                Labels.array(inputs.pStars()),
                Style.of(Colors.RED).sized(3.5).named("Statuses of this run")));
  }

  Figure pooled() {
    SortedMap<Double, Sketch> sketches = findings.pooledEscapement();
    double[] xs = Labels.array(List.copyOf(sketches.keySet()));
    // Reading between the edges of a sketch's buckets keeps the lines from climbing in steps.
    double[] points = IntStream.rangeClosed(0, 2000).mapToDouble(i -> i / 2000.0).toArray();
    List<double[]> pooled =
        sketches.values().stream().map(sketch -> sketch.sharesUpTo(points)).toList();
    IntFunction<double[]> at =
        percent ->
            pooled.stream()
                .mapToDouble(
                    shares ->
                        IntStream.range(0, points.length)
                            .filter(i -> shares[i] >= percent / 100.0)
                            .mapToDouble(i -> points[i])
                            .findFirst()
                            .orElse(1))
                .toArray();
    var chart =
        new Chart(Labels.quotaAxis(), Axis.fromZero(Labels.axis(Variable.ESCAPEMENT)).including(1));
    for (int tail : List.of(5, 25)) {
      Style style =
          Style.of(Colors.tint(Colors.BLUE, 0.1 + 0.016 * tail)).named((100 - 2 * tail) + "%");
      if (xs.length == 1) {
        chart.ranges(xs, at.apply(tail), at.apply(100 - tail), style.sized(9));
      } else {
        chart.band(xs, at.apply(tail), at.apply(100 - tail), style);
      }
    }
    chart
        .line(xs, at.apply(50), Style.of(Colors.INK).named("Median"))
        .level(
            headline.threshold(),
            Style.guide(0, "Threshold " + Decimals.percent(headline.threshold())));
    String finding =
        "Its median " + Labels.course(List.copyOf(sketches.keySet()), at.apply(50)) + ".";
    return new Figure(
        "escapement-pooled-by-quota",
        "Escapement pooled over years",
        "Escapement against quota, with the realizations of all years pooled. "
            + finding
            + " Values come from sketches, and are approximate. "
            + Labels.held(inputs.hold()),
        "Escapement pooled over years. " + finding,
        chart);
  }

  private static Figure noThreshold() {
    String why = "No figure: the setting escapementThresholds has no further threshold.";
    return new Figure(
        "left-out",
        "Left out",
        "Left out, and kept in place so that the later figures keep their numbers.",
        why,
        Chart.leftOut(why));
  }

  private String atLargest(Criterion criterion) {
    double largest = quotas.get(quotas.size() - 1);
    return "At "
        + Summary.tonnes(largest)
        + " it "
        + years.extremes(year -> risks(year, largest).of(criterion), Labels::risk)
        + ".";
  }

  private double[] meanRisks(Hold hold, Criterion criterion) {
    return quotas.stream()
        .mapToDouble(quota -> findings.meanRisks(hold).get(index(quota)).of(criterion))
        .toArray();
  }

  private Risks risks(YearFindings year, double quota) {
    return year.quotas().get(index(quota)).risks(inputs.hold());
  }

  private int index(double quota) {
    return Collections.binarySearch(inputs.quotas(), quota);
  }
}
