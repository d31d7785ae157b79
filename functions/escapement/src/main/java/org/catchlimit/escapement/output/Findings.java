package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.escapement.model.Risks;

/** All that a run found, which every table and figure is drawn from. */
public final class Findings {
  private final Inputs inputs;
  private final DerivedGrids derived;
  private final List<YearFindings> years;
  private final SortedMap<Double, Sketch> pooledEscapement;
  private final Map<Hold, List<Risks>> meanRisks = new EnumMap<>(Hold.class);
  private final List<Advice> advice = new ArrayList<>();
  private final OptionalDouble sketchError;

  /**
   * Gathers the findings.
   *
   * @param limits for each question, the limit quota at each stock status
   * @param pooledEscapement for some quotas, escapement over all years
   * @param sketchError the bound on the percentiles, if they come from sketches
   */
  public Findings(
      Inputs inputs,
      DerivedGrids derived,
      List<YearFindings> years,
      Map<Question, double[]> limits,
      SortedMap<Double, Sketch> pooledEscapement,
      OptionalDouble sketchError) {
    this.inputs = inputs;
    this.derived = derived;
    this.years = years;
    this.pooledEscapement = pooledEscapement;
    this.sketchError = sketchError;
    for (Hold hold : Hold.values()) {
      meanRisks.put(
          hold,
          IntStream.range(0, inputs.quotas().size())
              .mapToObj(
                  quota ->
                      Risks.mean(
                          years.stream()
                              .map(year -> year.quotas().get(quota).risks(hold))
                              .toList()))
              .toList());
    }
    limits.forEach(
        (question, byStatus) -> {
          double[] risks = meanRisks(question);
          for (int i = 0; i < byStatus.length; i++) {
            double pStar = inputs.pStars().get(i);
            OptionalDouble listed =
                IntStream.range(0, risks.length)
                    .filter(quota -> RiskPolicy.meets(risks[quota], pStar))
                    .mapToDouble(inputs.quotas()::get)
                    .max();
            // A limit is rounded down, perhaps past a listed quota that has more digits.
            advice.add(
                new Advice(
                    question,
                    inputs.stockStatus().get(i),
                    Math.max(byStatus[i], listed.orElse(0)),
                    listed));
          }
        });
  }

  Inputs inputs() {
    return inputs;
  }

  DerivedGrids derived() {
    return derived;
  }

  List<YearFindings> years() {
    return years;
  }

  SortedMap<Double, Sketch> pooledEscapement() {
    return pooledEscapement;
  }

  OptionalDouble sketchError() {
    return sketchError;
  }

  /** For each quota, the plain mean of its yearly risks. */
  List<Risks> meanRisks(Hold hold) {
    return requireNonNull(meanRisks.get(hold));
  }

  double[] meanRisks(Question question) {
    return meanRisks(question.hold()).stream()
        .mapToDouble(risks -> risks.of(question.criterion()))
        .toArray();
  }

  List<Advice> advice() {
    return advice;
  }

  Advice advice(Question question, double stockStatus) {
    return advice.stream()
        .filter(one -> one.question().equals(question) && one.stockStatus() == stockStatus)
        .findFirst()
        .orElseThrow();
  }
}
