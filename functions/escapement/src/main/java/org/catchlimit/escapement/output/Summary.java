package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Distribution;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.model.Season;

/** What the commands print: the advice, and what was understood. */
public final class Summary {
  static final String END_HELD =
      "End biomass held (holdBiomass: final) keeps the stock that the fall survey saw, so a larger quota implies a larger stock at the start. The published tables do this.";
  static final String START_HELD =
      "Start biomass held (holdBiomass: initial) keeps the stock at the start of the season, so a larger quota leaves less at the end. The method's text describes this.";
  private static final double MANY_EXCLUDED = 0.01;

  private Summary() {}

  static List<String> advice(Findings findings, String stock) {
    Inputs inputs = findings.inputs();
    List<String> lines =
        new ArrayList<>(
            Words.wrap(
                stock
                    + ": the largest quota whose risk, averaged over "
                    + Decimals.count(inputs.seasons().size(), "year")
                    + ", is within the Council's risk policy."));
    for (Criterion criterion : inputs.thresholds().headline()) {
      lines.add("");
      lines.add(
          criterion.onEscapement()
              ? "By the risk that less than "
                  + Decimals.percent(criterion.threshold())
                  + " of the spawners escape the fishery:"
              : "By the risk that fishing mortality is over "
                  + Decimals.plain(criterion.threshold())
                  + " times natural mortality:");
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of("Stock status", "Acceptable risk", Hold.FINAL.label(), Hold.INITIAL.label()));
      for (double status : inputs.stockStatus()) {
        rows.add(
            List.of(
                "B/Bmsy " + Decimals.plain(status),
                Decimals.percent(RiskPolicy.pStar(status)),
                tonnes(findings.advice(new Question(Hold.FINAL, criterion), status).limitQuota()),
                tonnes(
                    findings.advice(new Question(Hold.INITIAL, criterion), status).limitQuota())));
      }
      lines.addAll(Words.columns(rows));
    }
    lines.add("");
    Stream.of(END_HELD, START_HELD, "", skipped(inputs) + " " + excluded(findings))
        .forEach(paragraph -> lines.addAll(Words.wrap(paragraph.strip())));
    return lines;
  }

  static String tonnes(double tonnes) {
    return Double.isInfinite(tonnes) ? "no limit" : Decimals.grouped(tonnes) + " t";
  }

  static String skipped(Inputs inputs) {
    return inputs.skipped().isEmpty()
        ? ""
        : "Skipped: "
            + Words.and(
                inputs.skipped().entrySet().stream()
                    .map(year -> year.getKey() + " (" + year.getValue() + ")")
                    .toList())
            + ".";
  }

  static String excluded(Findings findings) {
    Assumptions assumptions = findings.inputs().assumptions();
    long excluded = findings.years().stream().mapToLong(year -> year.leftOut().count()).sum();
    return "Of "
        + Decimals.count(
            (long) (assumptions.realizations() * findings.years().size()), "realization")
        + ", "
        + (excluded == 0 ? "none" : Decimals.grouped((double) excluded))
        + (excluded > 1 ? " were" : " was")
        + " left out for needing an F of "
        + Decimals.plain(assumptions.mostF())
        + " or more to take the observed catch."
        + (excluded > 0 && assumptions.isWeighted() ? " " + excludedWeight(findings) : "");
  }

  /** With a correlation, a count of realizations says little of how likely they are. */
  private static String excludedWeight(Findings findings) {
    double mean =
        findings.years().stream()
            .mapToDouble(year -> year.leftOut().share())
            .average()
            .orElseThrow();
    return "With the correlation, that is "
        + (mean < 0.00005 ? "under 0.01" : Decimals.significant(100 * mean, 2))
        + "% of the probability"
        + (findings.years().size() > 1 ? ", as a mean over the years." : ".");
  }

  /** Warns if much of a year's probability is left out. */
  public static void warnOfExcluded(Inputs inputs, Season season, double share, Problems problems) {
    if (share > MANY_EXCLUDED) {
      String place =
          inputs.rows().stream()
              .filter(row -> row.year() == season.year())
              .findFirst()
              .orElseThrow()
              .place();
      problems.warn(
          place,
          Decimals.fixed(100 * share, 1)
              + "% of the realizations of "
              + season.year()
              + (inputs.assumptions().isWeighted() ? ", by weight," : "")
              + " are excluded, because their F reaches "
              + Decimals.plain(inputs.assumptions().mostF())
              + ". That year's risks are understated; check its catch and survey, or raise the Max of F.range.");
    }
  }

  /** The inputs as they were understood. */
  public static List<String> understood(Inputs inputs) {
    Assumptions assumptions = inputs.assumptions();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Years used: "
            + inputs.seasons().size()
            + " ("
            + Words.years(inputs.seasons().stream().map(Season::year).toList())
            + ")");
    if (!inputs.skipped().isEmpty()) {
      lines.addAll(Words.wrap(skipped(inputs)));
    }
    lines.add(
        "Catch: " + range(inputs.seasons().stream().map(Season::catchTonnes).toList()) + " t");
    lines.add(
        "Fall survey: "
            + range(inputs.seasons().stream().map(Season::surveyTonnes).toList())
            + " t"
            + (assumptions.usesCv()
                ? ", with CVs of "
                    + range(inputs.seasons().stream().map(Season::cvPercent).toList())
                    + "%"
                : ", without survey error"));
    parameters(assumptions)
        .forEach(
            (name, parameter) ->
                lines.add(
                    name
                        + ": "
                        + range(List.of(parameter.min(), parameter.max()))
                        + ", "
                        + Decimals.count(parameter.n(), "level")
                        + ", "
                        + shape(parameter)));
    lines.add(
        "Season: "
            + Decimals.plain(assumptions.seasonWeeks())
            + " weeks; realizations with an F of "
            + Decimals.plain(assumptions.mostF())
            + " or more are left out");
    lines.add(
        "Quotas: "
            + Decimals.grouped(inputs.quotas().size())
            + " ("
            + range(inputs.quotas())
            + " t)");
    lines.add(
        "Realizations: "
            + Decimals.grouped(assumptions.realizations())
            + " a year, "
            + Decimals.grouped(assumptions.realizations() * inputs.seasons().size())
            + " in all");
    return lines;
  }

  static Map<String, Parameter> parameters(Assumptions assumptions) {
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    parameters.put("Catchability q", assumptions.q());
    parameters.put("Availability v", assumptions.v());
    parameters.put("Natural mortality M per week", assumptions.m());
    if (assumptions.alpha() != null) {
      parameters.put("Survey quantile I.f.alpha", assumptions.alpha());
    }
    return parameters;
  }

  static String shape(Parameter parameter) {
    if (parameter.distribution() instanceof Distribution.Beta beta) {
      return "beta(" + Decimals.plain(beta.alpha()) + ", " + Decimals.plain(beta.beta()) + ")";
    }
    return parameter.distribution() instanceof Distribution.Triangular peak
        ? "triangular with mode " + Decimals.plain(peak.mode())
        : "uniform";
  }

  private static String range(List<Double> values) {
    double least = Collections.min(values);
    double most = Collections.max(values);
    return Decimals.grouped(least) + (least == most ? "" : " to " + Decimals.grouped(most));
  }
}
