package org.catchlimit.escapement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.escapement.diagnostics.DerivedGrids;
import org.catchlimit.escapement.diagnostics.FirmnessCheck;
import org.catchlimit.escapement.diagnostics.GridCheck;
import org.catchlimit.escapement.diagnostics.Sensitivity;
import org.catchlimit.escapement.diagnostics.SurveyTrigger;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.Memory;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Event;
import org.catchlimit.escapement.model.JointQuestion;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.result.Firmness;
import org.catchlimit.escapement.result.Limits;
import org.catchlimit.escapement.result.SensitivityCase;
import org.catchlimit.escapement.result.SensitivityFinding;
import org.catchlimit.escapement.result.Standing;
import org.catchlimit.escapement.result.Study;

/** The kinds of {@link QuestionSlices}, and how each keeps its answers in a partial. */
final class Searches {
  private final Study study;
  private final Grid grid;
  private final DerivedGrids derived;

  Searches(Study study, Grid grid, DerivedGrids derived) {
    this.study = study;
    this.grid = grid;
    this.derived = derived;
  }

  QuestionSlices<Question, Limits> limits() {
    return new QuestionSlices<>(
        "limits", study, study.allQuestions(), memoryOf(study.assumptions()), new LimitAnswers<>());
  }

  QuestionSlices<JointQuestion, Limits> jointLimits() {
    return new QuestionSlices<>(
        "joint-limits",
        study,
        study.jointQuestions(),
        memoryOf(study.assumptions()),
        new LimitAnswers<>());
  }

  QuestionSlices<Question, Firmness> firmness() {
    long draws = 8L * Firmness.RESAMPLES * study.seasons().size();
    return new QuestionSlices<>(
        "firmness",
        study,
        study.headlineQuestions(),
        memoryOf(study.assumptions()) + draws,
        new FirmnessAnswers());
  }

  /** In full, it asks every question and finds the survey triggers. */
  QuestionSlices<Question, Standing> currentQuota(double quota, boolean inFull) {
    return new QuestionSlices<>(
        "current-quota",
        study,
        inFull ? study.allQuestions() : study.headlineQuestions(),
        2 * memoryOf(study.assumptions()),
        new StandingAnswers(quota, inFull));
  }

  QuestionSlices<Question, List<SensitivityFinding>> sensitivity() {
    // One grid at a time is searched, and a pinned one is no larger than the run's.
    long memory = Memory.ofGrid(study.assumptions()) + memoryOf(study.assumptions());
    return new QuestionSlices<>(
        "sensitivity", study, study.headlineQuestions(), memory, new SensitivityAnswers());
  }

  QuestionSlices<Question, GridCheck.OnBothGrids> gridCheck() {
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

  private final class FirmnessAnswers implements QuestionSlices.Answers<Question, Firmness> {
    private final FirmnessCheck check = new FirmnessCheck(study, grid);

    @Override
    public Map<Question, Firmness> find(List<Question> questions) {
      return check.find(questions);
    }

    @Override
    public void write(Firmness found, PartialWriter partial) {
      found.resampled().values().forEach(limits -> writeLimits(limits, partial));
      found.throughYear().values().forEach(limits -> writeLimits(limits, partial));
    }

    @Override
    public Firmness read(Question question, PartialReader partial) {
      var found = new Firmness(new TreeMap<>(), new TreeMap<>());
      Firmness.POINTS.forEach(point -> found.resampled().put(point, readLimits(partial)));
      check.years().forEach(year -> found.throughYear().put(year, readLimits(partial)));
      return found;
    }
  }

  /** The share of resamples takes no search, and is left to the reducer. */
  private final class StandingAnswers implements QuestionSlices.Answers<Question, Standing> {
    private final double quota;
    private final boolean withTriggers;

    StandingAnswers(double quota, boolean withTriggers) {
      this.quota = quota;
      this.withTriggers = withTriggers;
    }

    @Override
    public Map<Question, Standing> find(List<Question> questions) {
      var risks = new YearlyRisks(grid, study.seasons());
      Optional<SurveyTrigger> trigger =
          questions.stream().anyMatch(this::hasTrigger)
              ? Optional.of(new SurveyTrigger(grid, study.seasons()))
              : Optional.empty();
      Map<Question, Standing> found = new LinkedHashMap<>();
      for (Question question : questions) {
        double[] yearly = risks.of(question, quota);
        SortedMap<Integer, Double> byYear = new TreeMap<>();
        IntStream.range(0, yearly.length)
            .forEach(i -> byYear.put(risks.seasons().get(i).year(), yearly[i]));
        found.put(
            question,
            new Standing(
                byYear,
                hasTrigger(question)
                    ? trigger.orElseThrow().of(quota, question.criterion(), study.acceptableRisks())
                    : Map.of(),
                Map.of()));
      }
      return found;
    }

    @Override
    public void write(Standing standing, PartialWriter partial) {
      partial.count(standing.riskByYear().size());
      standing.riskByYear().forEach((year, risk) -> partial.count(year).number(risk));
      standing.surveyTrigger().values().forEach(partial::number);
    }

    @Override
    public Standing read(Question question, PartialReader partial) {
      SortedMap<Integer, Double> byYear = new TreeMap<>();
      for (long left = partial.count(); left > 0; left--) {
        byYear.put((int) partial.count(), partial.number());
      }
      Map<AcceptableRisk, Double> triggers = new LinkedHashMap<>();
      if (hasTrigger(question)) {
        study.acceptableRisks().forEach(acceptable -> triggers.put(acceptable, partial.number()));
      }
      return new Standing(byYear, triggers, Map.of());
    }

    private boolean hasTrigger(Question question) {
      return withTriggers && study.headlineQuestions().contains(question);
    }
  }

  private final class LimitAnswers<Q extends Event> implements QuestionSlices.Answers<Q, Limits> {
    @Override
    public Map<Q, Limits> find(List<Q> questions) {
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
    public Limits read(Q question, PartialReader partial) {
      return readLimits(partial);
    }
  }

  private final class SensitivityAnswers
      implements QuestionSlices.Answers<Question, List<SensitivityFinding>> {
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

  private final class GridAnswers
      implements QuestionSlices.Answers<Question, GridCheck.OnBothGrids> {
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
