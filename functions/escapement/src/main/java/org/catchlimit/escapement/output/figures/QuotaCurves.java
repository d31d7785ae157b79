package org.catchlimit.escapement.output.figures;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.catchlimit.core.math.Sums;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.HoldWording;
import org.catchlimit.escapement.output.words.JointWording;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LimitWording;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Risks;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.YearFindings;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Colors;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.chart.YearSeries;
import org.catchlimit.report.content.Figure;

/** Risk against quota, with P*, the limit and the current quota marked, and each line labelled. */
final class QuotaCurves {
  private static final Style OTHER_YEAR = Style.of(Colors.tint(Colors.GREY, 0.45)).sized(0.8);

  private final Findings findings;
  private final Study study;
  private final List<Double> quotas;
  private final YearSeries<YearFindings> years;

  /** The acceptable risk whose limit the numbered figures mark. */
  private final AcceptableRisk marked;

  /** The quotas are the listed ones to draw. */
  QuotaCurves(Findings findings, List<Double> quotas) {
    this.findings = findings;
    this.quotas = quotas;
    study = findings.study();
    years = new YearSeries<>(findings.years(), YearFindings::year);
    marked = Charts.drawnFor(study.acceptableRisks());
  }

  Figure eachYear(Criterion criterion) {
    Chart chart = chart(Charts.riskAxis(criterion));
    Function<YearFindings, double[]> curve =
        year -> along(quota -> risks(year, quota).of(criterion));
    ToDoubleFunction<YearFindings> total = year -> Sums.of(curve.apply(year));
    findings.years().forEach(year -> line(chart, curve.apply(year), OTHER_YEAR));

    YearFindings last = findings.lastYear();
    YearFindings worst = Collections.max(findings.years(), Comparator.comparingDouble(total));
    boolean lastIsWorst = total.applyAsDouble(last) == total.applyAsDouble(worst);
    if (!lastIsWorst) {
      line(
          chart, curve.apply(worst), Style.of(Colors.RED).named(worst.year() + ", the worst year"));
    }
    line(chart, curve.apply(last), Style.of(Colors.BLUE).named(last.year() + ", the last year"));

    var question = new Question(study.hold(), criterion);
    Style mean = Style.of(Colors.INK).sized(2.2);
    line(chart, meanRisks(question), mean.named("Mean"));
    addGuides(chart);
    addLimitDot(chart, question, marked, mean);
    String subject = "Risk of " + Labels.name(criterion) + " against quota";
    return new Figure(
        "risk-by-quota-" + Labels.slug(criterion),
        subject,
        subject
            + ", with a line for each year. No year has a higher risk than "
            + (lastIsWorst ? last : worst).year()
            + ", on average over these quotas. "
            + atLargest(criterion)
            + " "
            + limitInWords(question)
            + " "
            + Labels.held(study.hold()),
        subject + ". " + atLargest(criterion),
        chart);
  }

  Figure mean(Criterion criterion) {
    var question = new Question(study.hold(), criterion);
    Chart chart = chart(Axis.percent("Mean risk of " + Labels.name(criterion)));
    Style style = Style.of(Colors.BLUE).sized(2);
    line(chart, meanRisks(question), style.named("Mean"));
    addGuides(chart);
    addLimitDot(chart, question, marked, style);
    return overYears(
        "mean", Labels.name(criterion), meanRisks(question), limitInWords(question), chart);
  }

  Figure median(Criterion criterion) {
    var question = new Question(study.hold(), criterion);
    Chart chart = chart(Axis.percent("Median risk of " + Labels.name(criterion)));
    double[] medians = medianRisks(risks -> risks.of(criterion));
    line(chart, medians, Style.of(Colors.BLUE).sized(2).named("Median"));
    addGuides(chart);
    addLimitLine(chart, question, "Limit, from the mean");
    return overYears("median", Labels.name(criterion), medians, limitInWords(question), chart);
  }

  /** Both of the committee's thresholds at once, and the same at the F/M of the joint tables. */
  Figure medianJoint() {
    Criterion low = study.thresholds().headlineEscapement();
    Criterion high = study.thresholds().headlineFOverM();
    DoubleFunction<double[]> medians =
        ratio -> medianRisks(risks -> risks.joint(low.threshold(), ratio));
    Chart chart = chart(Axis.percent("Median risk of " + Labels.name(low) + " with high F/M"));
    var notes = new StringBuilder();
    for (double ratio : JointWording.ratios(study.thresholds())) {
      String name = Labels.name(Criterion.fOverMAbove(ratio));
      boolean isMain = ratio == high.threshold();
      line(
          chart,
          medians.apply(ratio),
          Style.of(isMain ? Colors.BLUE : Colors.RED).sized(isMain ? 2 : 1.4).named(name));
      if (!isMain) {
        notes.append("With " + name + ", it " + Labels.course(quotas, medians.apply(ratio)) + ". ");
      }
    }
    addGuides(chart);
    addLimitLine(chart, new Question(study.hold(), low), "Escapement limit");
    return overYears(
        "median",
        Labels.name(low) + " and " + Labels.name(high),
        medians.apply(high.threshold()),
        notes + JointWording.PUBLISHED,
        chart);
  }

  /** For a numbered figure: a line at every P*. */
  Chart bothWays(Criterion criterion) {
    Chart chart = chart(Axis.percent("Mean risk of " + Labels.name(criterion)));
    addBothWays(chart, criterion, marked);
    addGuides(chart);
    return chart;
  }

  /** For the answer: one P* alone. */
  Chart bothWays(Criterion criterion, AcceptableRisk acceptable) {
    var chart =
        new Chart(Charts.quotaAxis(), Axis.percent("Mean risk of " + Labels.name(criterion)))
            .labelledInPlace();
    addBothWays(chart, criterion, acceptable);
    chart.level(acceptable.pStar(), Style.guide(0, "P* " + Decimals.percent(acceptable.pStar())));
    addCurrentQuota(chart);
    return chart;
  }

  private void addBothWays(Chart chart, Criterion criterion, AcceptableRisk acceptable) {
    for (Hold hold : Hold.values()) {
      var question = new Question(hold, criterion);
      line(
          chart,
          meanRisks(question),
          Charts.style(hold).named("Same stock at the " + HoldWording.moment(hold)));
      addLimitDot(chart, question, acceptable, Charts.style(hold));
    }
  }

  String limitsInWords(Criterion criterion) {
    return "At "
        + Labels.status(marked)
        + ", the limit is "
        + LimitWording.aboutAndOn(
            findings.limit(new Question(Hold.FINAL, criterion), marked), study.evidence())
        + " with the same stock at the end, and "
        + LimitWording.aboutAndOn(
            findings.limit(new Question(Hold.INITIAL, criterion), marked), study.evidence())
        + " with the same stock at the start.";
  }

  String atLargest(Criterion criterion) {
    double largest = quotas.get(quotas.size() - 1);
    return "At "
        + Labels.tonnes(largest)
        + " the risk "
        + years.extremes(year -> risks(year, largest).of(criterion), Labels::risk)
        + ".";
  }

  double[] meanRisks(Question question) {
    return along(quota -> findings.mean(quota).risk(question));
  }

  /** Of a listed quota. */
  Risks risks(YearFindings year, double quota) {
    return year.quotas().get(Collections.binarySearch(study.quotas(), quota)).risks(study.hold());
  }

  private double[] medianRisks(ToDoubleFunction<Risks> risk) {
    return along(
        quota -> HistoryFigures.median(years.of(year -> risk.applyAsDouble(risks(year, quota)))));
  }

  private double[] along(DoubleUnaryOperator riskOfQuota) {
    return quotas.stream().mapToDouble(riskOfQuota::applyAsDouble).toArray();
  }

  private Figure overYears(
      String statistic, String event, double[] risks, String note, Chart chart) {
    String subject = Labels.capital(statistic) + " risk of " + event;
    String finding = "It " + Labels.course(quotas, risks) + ".";
    return new Figure(
        statistic + "-risk-" + Figure.slug(event),
        subject,
        subject
            + " over "
            + Decimals.count(findings.years().size(), "year")
            + ", against quota. "
            + String.join(" ", finding, note, Labels.held(study.hold())),
        subject + ". " + finding,
        chart);
  }

  private String limitInWords(Question question) {
    return "The limit, which the mean risk sets, is "
        + LimitWording.aboutAndOn(findings.limit(question, marked), study.evidence())
        + " at "
        + Labels.status(marked)
        + ".";
  }

  /** With room for a label above the highest P*. */
  private Chart chart(Axis risk) {
    double highest =
        study.acceptableRisks().stream().mapToDouble(AcceptableRisk::pStar).max().orElseThrow();
    return new Chart(Charts.quotaAxis(), risk.including(Math.min(1, 1.08 * highest)))
        .labelledInPlace();
  }

  private void line(Chart chart, double[] risks, Style style) {
    chart.line(Charts.array(quotas), risks, style);
  }

  private void addGuides(Chart chart) {
    Charts.withPolicy(chart, study.acceptableRisks());
    addCurrentQuota(chart);
  }

  private void addCurrentQuota(Chart chart) {
    study
        .currentQuota()
        .ifPresent(
            quota ->
                chart.upright(
                    quota,
                    Style.of(Colors.GREY).sized(1).named("Current quota " + Labels.tonnes(quota))));
  }

  /** Where the mean risk meets P*. */
  private void addLimitDot(Chart chart, Question question, AcceptableRisk acceptable, Style style) {
    limitToDraw(question, acceptable)
        .ifPresent(
            limit ->
                chart.dots(
                    new double[] {limit},
                    new double[] {acceptable.pStar()},
                    style.sized(3.8).named("Limit " + Labels.tonnes(limit))));
  }

  /** For a curve that does not set the limit, and so need not meet P* there. */
  private void addLimitLine(Chart chart, Question question, String name) {
    limitToDraw(question, marked)
        .ifPresent(
            limit ->
                chart.upright(
                    limit,
                    Style.of(Colors.GREEN).sized(1.2).named(name + ": " + Labels.tonnes(limit))));
  }

  /** A limit beyond the evidence would squeeze the curves into a corner. */
  private OptionalDouble limitToDraw(Question question, AcceptableRisk acceptable) {
    double limit = findings.limit(question, acceptable);
    return study.evidence().isBeyond(limit) ? OptionalDouble.empty() : OptionalDouble.of(limit);
  }
}
