package org.catchlimit.escapement.output.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Evenly;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Risks;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.YearFindings;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;

/** Risk by year and against quota. */
public final class RiskFigures {
  /** More dots or points than this would only cover each other. */
  private static final int MOST_QUOTAS = 100;

  private final Findings findings;
  private final Study study;
  private final List<Double> quotas;
  private final YearSeries<YearFindings> years;
  private final Criterion headline;

  public RiskFigures(Findings findings) {
    this.findings = findings;
    study = findings.study();
    quotas = Evenly.picked(study.quotas(), MOST_QUOTAS);
    years = new YearSeries<>(findings.years(), YearFindings::year);
    headline = study.thresholds().headlineEscapement();
  }

  /**
   * The classic figures are for 50%, 40%, 35% and 75%; each takes the nearest threshold not yet
   * shown.
   */
  public List<Block> classic() {
    List<Criterion> left = new ArrayList<>(study.thresholds().onEscapement());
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
    Criterion ratio = study.thresholds().headlineFOverM();
    figures.add(
        overYears(
            "mean",
            Labels.name(headline),
            quota -> findings.mean(quota).risks(study.hold()).of(headline)));
    figures.add(
        overYears(
            "median",
            Labels.name(headline),
            quota -> HistoryFigures.median(years.of(year -> risks(year, quota).of(headline)))));
    figures.add(
        overYears(
            "median",
            Labels.name(headline) + " and " + Labels.name(ratio),
            quota ->
                HistoryFigures.median(
                    years.of(
                        year ->
                            risks(year, quota).joint(headline.threshold(), ratio.threshold())))));
    return figures;
  }

  private Figure observed() {
    ToDoubleFunction<YearFindings> risk = year -> year.observed().risks(study.hold()).of(headline);
    String subject = "Risk of " + Labels.name(headline) + " by year, for the observed catch";
    String finding = "It " + years.extremes(risk, Labels::risk) + ".";
    return new Figure(
        "risk-observed-" + Labels.slug(headline),
        subject,
        subject + ". " + finding,
        subject + ". " + finding,
        new Chart(Axis.years(), Charts.riskAxis(headline))
            .line(years.years(), years.of(risk), Style.of(Colors.BLUE).sized(1))
            .dots(years.years(), years.of(risk), Style.of(Colors.BLUE).sized(2.6)));
  }

  private Figure byYear(Criterion criterion) {
    var chart = new Chart(Axis.years(), Charts.riskAxis(criterion));
    List<Style> styles = chart.family("Quota (t)", quotas, Decimals::grouped);
    for (int i = 0; i < quotas.size(); i++) {
      double quota = quotas.get(i);
      chart.dots(
          years.years(),
          years.of(year -> risks(year, quota).of(criterion)),
          styles.get(i).sized(quotas.size() > 10 ? 1.8 : 2.6));
    }
    String subject = "Risk of " + Labels.name(criterion) + " by year";
    return new Figure(
        "risk-by-year-" + Labels.slug(criterion),
        subject,
        subject
            + ", with a dot for each quota and a line at each acceptable risk P*. "
            + atLargest(criterion)
            + " "
            + Labels.held(study.hold()),
        subject + ". " + atLargest(criterion),
        Charts.withPolicy(chart, study.acceptableRisks()));
  }

  private Figure byQuota(Criterion criterion) {
    var chart = new Chart(Charts.quotaAxis(), Charts.riskAxis(criterion));
    List<Style> styles =
        chart.family(
            "Year",
            findings.years().stream().map(year -> (double) year.year()).toList(),
            Decimals::plain);
    for (int i = 0; i < styles.size(); i++) {
      YearFindings year = findings.years().get(i);
      chart.line(
          Charts.array(quotas),
          quotas.stream().mapToDouble(quota -> risks(year, quota).of(criterion)).toArray(),
          styles.get(i));
    }
    String subject = "Risk of " + Labels.name(criterion) + " against quota";
    return new Figure(
        "risk-by-quota-" + Labels.slug(criterion),
        subject,
        subject + ", for each year. " + atLargest(criterion) + " " + Labels.held(study.hold()),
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
            + Labels.held(study.hold()),
        subject + ". " + finding,
        new Chart(Charts.quotaAxis(), Axis.percent(subject))
            .line(Charts.array(quotas), risks, Style.of(Colors.BLUE).sized(2)));
  }

  /** Mean risk against quota under both ways of holding biomass. */
  public Chart bothWaysChart(Criterion criterion) {
    var chart =
        new Chart(Charts.quotaAxis(), Axis.percent("Mean risk of " + Labels.name(criterion)));
    for (Hold hold : Hold.values()) {
      chart.line(Charts.array(quotas), meanRisks(hold, criterion), Charts.style(hold));
    }
    return Charts.withPolicy(chart, study.acceptableRisks());
  }

  public String bothWaysInWords(Criterion criterion) {
    return "With end biomass held, the mean risk of "
        + Labels.name(criterion)
        + " "
        + Labels.course(quotas, meanRisks(Hold.FINAL, criterion))
        + "; with start biomass held, it "
        + Labels.course(quotas, meanRisks(Hold.INITIAL, criterion))
        + ".";
  }

  public Figure bothWays(Criterion criterion) {
    String subject = "Risk of " + Labels.name(criterion) + " under both ways of holding biomass";
    return new Figure(
        "risk-both-ways-" + Labels.slug(criterion),
        subject,
        subject + ", with the acceptable risks P*. " + bothWaysInWords(criterion),
        bothWaysInWords(criterion),
        bothWaysChart(criterion));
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
        + Labels.tonnes(largest)
        + " it "
        + years.extremes(year -> risks(year, largest).of(criterion), Labels::risk)
        + ".";
  }

  private double[] meanRisks(Hold hold, Criterion criterion) {
    return quotas.stream()
        .mapToDouble(quota -> findings.mean(quota).risks(hold).of(criterion))
        .toArray();
  }

  private Risks risks(YearFindings year, double quota) {
    return year.quotas().get(index(quota)).risks(study.hold());
  }

  private int index(double quota) {
    return Collections.binarySearch(study.quotas(), quota);
  }
}
