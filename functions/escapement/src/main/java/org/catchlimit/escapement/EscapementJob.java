package org.catchlimit.escapement;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Grid;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.YearlyRisks;
import org.catchlimit.escapement.output.Diagnostics;
import org.catchlimit.escapement.output.EscapementOutputs;
import org.catchlimit.escapement.output.Findings;
import org.catchlimit.escapement.output.Summary;
import org.catchlimit.report.Report;

/** Plan, evaluate and reduce for one scenario. */
final class EscapementJob implements Job {
  private final Inputs inputs;
  private final Slicing slicing;
  private final YearSlices years;
  private final QuestionSlices limits;
  private final boolean diagnosed;

  EscapementJob(Inputs inputs, Slicing slicing) {
    this.inputs = inputs;
    this.slicing = slicing;
    years = new YearSlices(inputs, slicing);
    limits = QuestionSlices.limits(inputs);
    diagnosed = inputs.diagnostics() && slicing.distributions();
  }

  @Override
  public List<String> describe(Problems problems) {
    var risks = new YearlyRisks(new Grid(inputs.assumptions().uncorrelated()), inputs.seasons());
    for (int year = 0; year < inputs.seasons().size(); year++) {
      Summary.warnOfExcluded(
          inputs, inputs.seasons().get(year), risks.excludedShare(year), problems);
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
      slices.addAll(QuestionSlices.sensitivity(inputs).slices());
      slices.addAll(QuestionSlices.gridCheck(inputs).slices());
    }
    slices.addAll(limits.slices());
    slices.addAll(years.slices());
    return slices;
  }

  @Override
  public Outcome reduce(Partials partials, Results results) throws IOException {
    Map<Question, double[]> limitQuotas = new LinkedHashMap<>();
    limits.read(partials).forEach((question, rows) -> limitQuotas.put(question, rows[0]));
    Findings findings =
        years.merge(partials, limitQuotas, Report.wantsFigures(results), results.workers());
    Optional<Diagnostics> diagnostics =
        diagnosed
            ? Optional.of(
                new Diagnostics(
                    findings,
                    QuestionSlices.sensitivity(inputs).read(partials),
                    QuestionSlices.gridCheck(inputs).read(partials)))
            : Optional.empty();
    return EscapementOutputs.write(findings, diagnostics, results);
  }
}
