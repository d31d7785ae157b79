package org.catchlimit.escapement.diagnostics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Bridge;
import org.catchlimit.escapement.result.GridUse;
import org.catchlimit.escapement.result.Limits;
import org.jspecify.annotations.Nullable;

/** Walks from one run to another, taking over one of their differences at a time. */
public final class BridgeWalk {
  /**
   * A step with more searches than this in one risk would take many seconds, and is passed over.
   */
  private static final double MOST_SEARCHES = 5e6;

  /** The analysis after one more difference, and the years that this concerns. */
  private record Stage(Bridge.Kind kind, Basis basis, List<Integer> years) {}

  /** What a finished run gave; nothing if it did not ask that. */
  @FunctionalInterface
  public interface StoredLimits {
    Optional<Double> at(Question question, AcceptableRisk acceptable);
  }

  private final List<Stage> stages = new ArrayList<>();
  private final Basis goal;

  public BridgeWalk(Basis from, Basis to) {
    goal = to;
    stages.add(new Stage(Bridge.Kind.START, from, List.of()));
    walkTheMethod(to.assumptions());
    walkTheData();
  }

  /** The ends are the runs' own figures. Only what lies between, or was not asked, is computed. */
  public Bridge cross(
      List<Question> questions,
      List<AcceptableRisk> acceptable,
      StoredLimits first,
      StoredLimits last) {
    List<Bridge.Step> steps = new ArrayList<>();
    for (int i = 0; i < stages.size(); i++) {
      StoredLimits stored = (question, risk) -> Optional.empty();
      if (i == 0) {
        stored = first;
      } else if (i == stages.size() - 1) {
        stored = last;
      }
      steps.add(step(stages.get(i), questions, acceptable, stored));
    }
    return new Bridge(steps);
  }

  private static Bridge.Step step(
      Stage stage, List<Question> questions, List<AcceptableRisk> acceptable, StoredLimits stored) {
    boolean allStored =
        questions.stream()
            .allMatch(
                question ->
                    acceptable.stream().allMatch(one -> stored.at(question, one).isPresent()));
    Optional<YearlyRisks> risks = allStored ? Optional.empty() : risksIfPossible(stage.basis);
    Map<Question, Limits> limits = new LinkedHashMap<>();
    for (Question question : questions) {
      Limits found =
          risks
              .map(usable -> new RiskCurve(usable, question).limits(acceptable))
              .orElseGet(() -> Limits.unknown(acceptable));
      limits.put(
          question, Limits.of(acceptable, one -> stored.at(question, one).orElse(found.at(one))));
    }
    return new Bridge.Step(stage.kind, stage.years, limits);
  }

  /** Both runs being sound does not make a mix of them so. */
  private static Optional<YearlyRisks> risksIfPossible(Basis basis) {
    Assumptions mixed = basis.assumptions();
    double searches = (double) basis.seasons().size() * mixed.m().n() * mixed.surveyLevels();
    if (basis.seasons().isEmpty() || searches > MOST_SEARCHES) {
      return Optional.empty();
    }
    var grid = new Grid(mixed);
    return new DerivedGrid(GridUse.Check.BRIDGE, mixed, () -> grid, basis.seasons())
        .grid()
        .map(usable -> new YearlyRisks(usable, basis.seasons()));
  }

  private void walkTheMethod(Assumptions to) {
    change(
        Bridge.Kind.GRID,
        now ->
            new Assumptions(
                onGridOf(now.q(), to.q()),
                onGridOf(now.v(), to.v()),
                onGridOf(now.m(), to.m()),
                spacedAs(now.alpha(), to.alpha()),
                now.seasonWeeks(),
                now.surveyError(),
                now.correlation(),
                now.kept()));
    if (now().assumptions().usesCv() || to.usesCv()) {
      change(
          Bridge.Kind.SURVEY_ERROR,
          now ->
              new Assumptions(
                  now.q(),
                  now.v(),
                  now.m(),
                  to.alpha(),
                  now.seasonWeeks(),
                  to.surveyError(),
                  now.correlation(),
                  now.kept()));
    }
    change(Bridge.Kind.Q, now -> withUnknowns(now, to.q(), now.v(), now.m(), now.seasonWeeks()));
    change(Bridge.Kind.V, now -> withUnknowns(now, now.q(), to.v(), now.m(), now.seasonWeeks()));
    change(Bridge.Kind.M, now -> withUnknowns(now, now.q(), now.v(), to.m(), to.seasonWeeks()));
    change(Bridge.Kind.CORRELATION, now -> now.with(to.correlation()));
    change(Bridge.Kind.OTHER, now -> now.with(to.kept()));
  }

  private void walkTheData() {
    List<Season> revised =
        now().seasons().stream().map(season -> goal.season(season.year()).orElse(season)).toList();
    change(
        Bridge.Kind.REVISED_YEARS,
        revised,
        now().seasons().stream().filter(this::isRevised).map(Season::year).toList());

    List<Season> shared =
        revised.stream().filter(season -> goal.years().contains(season.year())).toList();
    change(
        Bridge.Kind.REMOVED_YEARS,
        shared,
        now().years().stream().filter(year -> !goal.years().contains(year)).toList());
    change(
        Bridge.Kind.ADDED_YEARS,
        goal.seasons(),
        goal.years().stream().filter(year -> !now().years().contains(year)).toList());
  }

  private boolean isRevised(Season was) {
    Season is = goal.season(was.year()).orElse(was);
    return is.catchTonnes() != was.catchTonnes()
        || is.surveyTonnes() != was.surveyTonnes()
        || (is.cvPercent() != was.cvPercent() && goal.assumptions().usesCv());
  }

  private void change(Bridge.Kind kind, UnaryOperator<Assumptions> change) {
    Assumptions changed = change.apply(now().assumptions());
    if (!changed.equals(now().assumptions())) {
      stages.add(
          new Stage(
              kind,
              new Basis(changed, kind == Bridge.Kind.SURVEY_ERROR ? withCvs() : now().seasons()),
              List.of()));
    }
  }

  private void change(Bridge.Kind kind, List<Season> seasons, List<Integer> years) {
    if (!years.isEmpty()) {
      stages.add(new Stage(kind, new Basis(now().assumptions(), seasons), years));
    }
  }

  /**
   * A run without survey error may lack CVs. Those that the other brings are part of turning it on.
   */
  private List<Season> withCvs() {
    boolean hadError = now().assumptions().usesCv();
    return now().seasons().stream()
        .map(
            was ->
                hadError || was.cvPercent() > 0
                    ? was
                    : new Season(
                        was.year(),
                        was.catchTonnes(),
                        was.surveyTonnes(),
                        goal.season(was.year()).orElse(was).cvPercent()))
        .toList();
  }

  private Basis now() {
    return stages.get(stages.size() - 1).basis;
  }

  private static Parameter onGridOf(Parameter own, Parameter other) {
    return own.withLevels(other.n()).spaced(other.spacing());
  }

  private static @Nullable Parameter spacedAs(@Nullable Parameter own, @Nullable Parameter other) {
    return own == null || other == null ? own : own.spaced(other.spacing());
  }

  private static Assumptions withUnknowns(
      Assumptions now, Parameter q, Parameter v, Parameter m, double weeks) {
    return new Assumptions(
        q, v, m, now.alpha(), weeks, now.surveyError(), now.correlation(), now.kept());
  }
}
