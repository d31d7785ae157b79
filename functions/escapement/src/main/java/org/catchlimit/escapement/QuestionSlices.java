package org.catchlimit.escapement;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.DerivedGrid;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.GridCheck;
import org.catchlimit.escapement.model.Memory;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskCurve;
import org.catchlimit.escapement.model.Sensitivity;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.model.YearlyRisks;
import org.catchlimit.escapement.output.Diagnostics;

/**
 * Slices that look at all years at once, by counts alone: limit quotas, sensitivity, grid check.
 * Each answers some questions, with rows of numbers for each.
 */
record QuestionSlices(
    String kind,
    List<Question> questions,
    Inputs inputs,
    long memoryBytes,
    Function<List<Question>, double[][][]> answer) {
  /** With more searches than this in one risk, each question gets a slice of its own. */
  private static final double CHEAP = 100_000;

  static QuestionSlices limits(Inputs inputs) {
    return new QuestionSlices(
        "limits",
        Question.bothWays(inputs.thresholds().criteria()),
        inputs,
        Memory.ofYearlyRisks(inputs.assumptions(), inputs.seasons().size()),
        questions -> {
          var risks = new YearlyRisks(inputs.grid(), inputs.seasons());
          return questions.stream()
              .map(question -> new RiskCurve(risks, question))
              .map(
                  curve ->
                      new double[][] {inputs.pStars().stream().mapToDouble(curve::limit).toArray()})
              .toArray(double[][][]::new);
        });
  }

  static QuestionSlices sensitivity(Inputs inputs, DerivedGrids derived) {
    return new QuestionSlices(
        "sensitivity",
        Question.bothWays(inputs.thresholds().headline()),
        inputs,
        // One grid at a time is searched, and a pinned one is no larger than the run's.
        Memory.ofGrid(inputs.assumptions())
            + Memory.ofYearlyRisks(inputs.assumptions(), inputs.seasons().size()),
        questions ->
            new Sensitivity(inputs.grid(), inputs.seasons(), derived.pins())
                .limits(questions, inputs.pStars()));
  }

  static QuestionSlices gridCheck(Inputs inputs, DerivedGrids derived) {
    DerivedGrid largest = derived.finer().isWithinLimits() ? derived.finer() : derived.midpoints();
    int years = inputs.seasons().size();
    return new QuestionSlices(
        "grid-check",
        Question.bothWays(inputs.thresholds().headline()),
        inputs,
        // Past a certain length a list is counted and not kept, so the finer grid may need less.
        Memory.ofGrid(inputs.assumptions())
            + Math.max(
                Memory.ofYearlyRisks(derived.midpoints().assumptions(), years),
                Memory.ofYearlyRisks(largest.assumptions(), years)),
        questions ->
            GridCheck.figures(
                derived, questions, inputs.pStars(), inputs.someQuotas(Diagnostics.MOST_QUOTAS)));
  }

  List<Slice> slices() {
    return groups().stream()
        .map(
            group ->
                new Slice(
                    name(group),
                    memoryBytes,
                    partial -> {
                      for (double[][] rows : answer.apply(group)) {
                        partial.count(rows.length);
                        for (double[] row : rows) {
                          partial.numbers(row);
                        }
                      }
                    }))
        .toList();
  }

  Map<Question, double[][]> read(Partials partials) {
    Map<Question, double[][]> answers = new LinkedHashMap<>();
    for (List<Question> group : groups()) {
      PartialReader partial = partials.open(name(group));
      for (Question question : group) {
        double[][] rows = new double[(int) partial.count()][];
        Arrays.setAll(rows, row -> partial.numbers());
        answers.put(question, rows);
      }
    }
    return answers;
  }

  private List<List<Question>> groups() {
    double searches =
        (double) inputs.seasons().size()
            * inputs.grid().seasonM().length
            * inputs.grid().levels(Unknown.SURVEY).length;
    return searches <= CHEAP ? List.of(questions) : questions.stream().map(List::of).toList();
  }

  private String name(List<Question> group) {
    return group.size() > 1 ? kind : kind + "-" + (questions.indexOf(group.get(0)) + 1);
  }
}
