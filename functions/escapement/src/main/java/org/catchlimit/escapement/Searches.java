package org.catchlimit.escapement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.escapement.diagnostics.DerivedGrids;
import org.catchlimit.escapement.diagnostics.GridCheck;
import org.catchlimit.escapement.diagnostics.Sensitivity;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.Memory;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.result.Limits;
import org.catchlimit.escapement.result.SensitivityCase;
import org.catchlimit.escapement.result.SensitivityFinding;
import org.catchlimit.escapement.result.Study;

/** The three kinds of {@link QuestionSlices}: limit quotas, sensitivity and the grid check. */
final class Searches {
  private final Study study;
  private final Grid grid;
  private final DerivedGrids derived;

  Searches(Study study, Grid grid, DerivedGrids derived) {
    this.study = study;
    this.grid = grid;
    this.derived = derived;
  }

  QuestionSlices<Limits> limits() {
    return new QuestionSlices<>(
        "limits", study, study.allQuestions(), memoryOf(study.assumptions()), new LimitAnswers());
  }

  QuestionSlices<List<SensitivityFinding>> sensitivity() {
    // One grid at a time is searched, and a pinned one is no larger than the run's.
    long memory = Memory.ofGrid(study.assumptions()) + memoryOf(study.assumptions());
    return new QuestionSlices<>(
        "sensitivity", study, study.headlineQuestions(), memory, new SensitivityAnswers());
  }

  QuestionSlices<GridCheck.OnBothGrids> gridCheck() {
    // Past a certain length a list is counted and not kept, so the finer grid may need less.
    long finer = derived.finer().isWithinLimits() ? memoryOf(derived.finer().assumptions()) : 0;
    long memory =
        Memory.ofGrid(study.assumptions())
            + Math.max(memoryOf(derived.midpoints().assumptions()), finer);
    return new QuestionSlices<>(
        "grid-check", study, study.headlineQuestions(), memory, new GridAnswers());
  }

  private long memoryOf(Assumptions searched) {
    return Memory.ofYearlyRisks(searched, study.seasons().size());
  }

  private void writeLimits(Limits limits, PartialWriter partial) {
    study.acceptableRisks().forEach(acceptable -> partial.number(limits.at(acceptable)));
  }

  private Limits readLimits(PartialReader partial) {
    return Limits.of(study.acceptableRisks(), acceptable -> partial.number());
  }

  private final class LimitAnswers implements QuestionSlices.Answers<Limits> {
    @Override
    public Map<Question, Limits> find(List<Question> questions) {
      var risks = new YearlyRisks(grid, study.seasons());
      return questions.stream()
          .collect(
              Collectors.toMap(
                  question -> question,
                  question -> new RiskCurve(risks, question).limits(study.acceptableRisks())));
    }

    @Override
    public void write(Limits limits, PartialWriter partial) {
      writeLimits(limits, partial);
    }

    @Override
    public Limits read(Question question, PartialReader partial) {
      return readLimits(partial);
    }
  }

  private final class SensitivityAnswers
      implements QuestionSlices.Answers<List<SensitivityFinding>> {
    private final Sensitivity sensitivity = new Sensitivity(study, grid, derived);

    @Override
    public Map<Question, List<SensitivityFinding>> find(List<Question> questions) {
      return sensitivity.find(questions);
    }

    @Override
    public void write(List<SensitivityFinding> cases, PartialWriter partial) {
      cases.forEach(found -> writeLimits(found.limits(), partial.count(found.years())));
    }

    @Override
    public List<SensitivityFinding> read(Question question, PartialReader partial) {
      List<SensitivityFinding> cases = new ArrayList<>();
      for (SensitivityCase change : sensitivity.cases()) {
        cases.add(
            new SensitivityFinding(question, change, (int) partial.count(), readLimits(partial)));
      }
      return cases;
    }
  }

  private final class GridAnswers implements QuestionSlices.Answers<GridCheck.OnBothGrids> {
    private final GridCheck check = new GridCheck(study, grid, derived);

    @Override
    public Map<Question, GridCheck.OnBothGrids> find(List<Question> questions) {
      return check.find(questions);
    }

    @Override
    public void write(GridCheck.OnBothGrids on, PartialWriter partial) {
      for (GridCheck.Figures figures : List.of(on.midpoints(), on.finer())) {
        writeLimits(figures.limits(), partial);
        figures.risks().values().forEach(partial::number);
      }
    }

    @Override
    public GridCheck.OnBothGrids read(Question question, PartialReader partial) {
      return new GridCheck.OnBothGrids(readFigures(partial), readFigures(partial));
    }

    private GridCheck.Figures readFigures(PartialReader partial) {
      Limits limits = readLimits(partial);
      Map<Double, Double> risks = new LinkedHashMap<>();
      check.quotas().forEach(quota -> risks.put(quota, partial.number()));
      return new GridCheck.Figures(limits, risks);
    }
  }
}
