package org.catchlimit.escapement;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.YearlyRisks;
import org.catchlimit.escapement.output.Diagnostics;
import org.catchlimit.escapement.output.EscapementOutputs;
import org.catchlimit.escapement.output.Findings;
import org.catchlimit.escapement.output.Summary;

/** Plan, evaluate and reduce for one scenario. */
final class EscapementJob implements Job {
  private final Inputs inputs;
  private final Slicing slicing;
  private final YearSlices years;
  private final QuestionSlices limits;
  private final DerivedGrids derived;
  private final boolean diagnosed;
  private final boolean drawsFigures;

  EscapementJob(Inputs inputs, Slicing slicing, boolean drawsFigures) {
    this.inputs = inputs;
    this.slicing = slicing;
    this.drawsFigures = drawsFigures;
    years = new YearSlices(inputs, slicing);
    limits = QuestionSlices.limits(inputs);
    derived = DerivedGrids.of(inputs.grid(), inputs.seasons(), withSpringSurvey(inputs));
    diagnosed = inputs.diagnostics() && slicing.distributions();
  }

  private static List<Season> withSpringSurvey(Inputs inputs) {
    Set<Integer> surveyed =
        inputs.rows().stream()
            .filter(row -> row.spring().tonnes().orElse(0) > 0)
            .map(CatchSurveyYear::year)
            .collect(Collectors.toSet());
    return inputs.seasons().stream().filter(season -> surveyed.contains(season.year())).toList();
  }

  /** Only the grids that this run would use are spoken of. */
  private void warnOfDerivedGrids(Problems problems) {
    List<String> cautions = new ArrayList<>();
    if (diagnosed) {
      cautions.addAll(derived.cautionsOnChecks());
    }
    if (drawsFigures) {
      cautions.addAll(derived.cautionsOnFigures());
    }
    cautions.forEach(caution -> problems.warn(caution + " The advice does not rest on it."));
  }

  @Override
  public List<String> describe(Problems problems) {
    warnOfDerivedGrids(problems);
    List<Double> shares = YearlyRisks.excludedShares(inputs.grid(), inputs.seasons());
    for (int year = 0; year < inputs.seasons().size(); year++) {
      Summary.warnOfExcluded(inputs, inputs.seasons().get(year), shares.get(year), problems);
    }
    List<String> lines = new ArrayList<>(Summary.understood(inputs));
    lines.add(
        slicing.gridParts() == 1
            ? "Percentiles: exact"
            : "Percentiles: within "
                + Decimals.percent(slicing.sketchAccuracy())
                + ", as the grid is split in "
                + slicing.gridParts()
                + " parts");
    return lines;
  }

  /** The longest come first, so that no thread is left to finish one alone. */
  @Override
  public List<Slice> slices() {
    List<Slice> slices = new ArrayList<>();
    if (diagnosed) {
      slices.addAll(QuestionSlices.sensitivity(inputs, derived).slices());
      slices.addAll(QuestionSlices.gridCheck(inputs, derived).slices());
    }
    slices.addAll(limits.slices());
    slices.addAll(years.slices());
    return slices;
  }

  @Override
  public Outcome reduce(Partials partials, Results results) throws IOException {
    warnOfDerivedGrids(results.problems());
    Map<Question, double[]> limitQuotas = new LinkedHashMap<>();
    limits.read(partials).forEach((question, rows) -> limitQuotas.put(question, rows[0]));
    Findings findings =
        years.merge(partials, derived, limitQuotas, drawsFigures, results.workers());
    Optional<Diagnostics> diagnostics =
        diagnosed
            ? Optional.of(
                new Diagnostics(
                    findings,
                    QuestionSlices.sensitivity(inputs, derived).read(partials),
                    QuestionSlices.gridCheck(inputs, derived).read(partials)))
            : Optional.empty();
    return EscapementOutputs.write(findings, diagnostics, results);
  }
}
