package org.catchlimit.browser;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchlimit.core.fishery.CatchSurveyYear;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Commas;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.engine.Grid;
import org.catchlimit.escapement.engine.RiskCurve;
import org.catchlimit.escapement.engine.YearlyRisks;
import org.catchlimit.escapement.input.AssumptionReader;
import org.catchlimit.escapement.input.EscapementSettings;
import org.catchlimit.escapement.input.StudyReader;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LeftOutWording;
import org.catchlimit.escapement.result.Limit;
import org.catchlimit.escapement.result.Study;
import org.jspecify.annotations.Nullable;

/** A finished run's inputs, ready to be asked again with some settings changed. */
final class WhatIf {
  private static final int CURVE_STEPS = 24;

  /** The two that say which criterion is meant. */
  private static final String ON_ESCAPEMENT = "escapementThresholds";

  private static final String ON_F_OVER_M = "fOverMThresholds";

  private final List<Setting<?>> known = EscapementSettings.all();
  private final Value.Fields runSettings;
  private final double mostF;
  private final List<CatchSurveyYear> rows;
  private final List<Double> quotas;
  private final Case run;

  /** Its weights serve the next grid, as long as the correlation stays. */
  private @Nullable Grid lastGrid;

  private final Map<Question, RiskCurve> runCurves = new HashMap<>();
  private final Map<Drawn, double[]> runCurvesDrawn = new HashMap<>();

  /** A curve of the run, as far as the end of the axis. */
  private record Drawn(Question question, double end) {}

  /** One state of the settings, checked. */
  private record Case(Study study, boolean isThinned, YearlyRisks risks, List<String> warnings) {
    boolean hasTheRisksOf(Case other) {
      return study.assumptions().equals(other.study.assumptions())
          && study.seasons().equals(other.study.seasons());
    }
  }

  WhatIf(
      Map<String, String> settings, double mostF, List<CatchSurveyYear> rows, List<Double> quotas) {
    Map<String, String> own = new LinkedHashMap<>(settings);
    own.keySet().retainAll(known.stream().map(Setting::key).toList());
    runSettings = Assignments.parse(own, "the run");
    this.mostF = mostF;
    this.rows = rows;
    this.quotas = quotas;
    run = read(Map.of());
  }

  /**
   * The answer with these changes, which are as --set would give them.
   *
   * @throws InvalidInput with the command line's message
   */
  Answer ask(Map<String, String> changes) {
    Case now = changes.isEmpty() ? run : read(changes);
    Study study = now.study;
    List<String> keys = List.copyOf(changes.keySet());
    Criterion criterion =
        keys.indexOf(ON_F_OVER_M) > keys.indexOf(ON_ESCAPEMENT)
            ? study.thresholds().headlineFOverM()
            : study.thresholds().headlineEscapement();
    AcceptableRisk acceptable = study.acceptableRisks().get(0);

    Map<Hold, RiskCurve> curves = new EnumMap<>(Hold.class);
    Map<Hold, Limit> limits = new EnumMap<>(Hold.class);
    for (Hold hold : Hold.values()) {
      var curve = new RiskCurve(now.risks, new Question(hold, criterion));
      curves.put(hold, curve);
      limits.put(hold, limit(curve, study, acceptable));
    }
    double[] along = alongTheAxis(study, limits.values());
    Limit lead = requireNonNull(limits.get(study.hold()));
    double quota =
        study
            .currentQuota()
            .orElse(lead.isBeyondEvidence() ? lead.evidence().largestQuota() : lead.tonnes());

    List<Answer.Way> ways = new ArrayList<>();
    curves.forEach(
        (hold, curve) -> {
          var question = new Question(hold, criterion);
          RiskCurve runCurve =
              runCurves.computeIfAbsent(question, key -> new RiskCurve(run.risks, key));
          double[] ofRun =
              runCurvesDrawn.computeIfAbsent(
                  new Drawn(question, along[CURVE_STEPS]),
                  key -> Arrays.stream(along).map(runCurve::risk).toArray());
          ways.add(
              new Answer.Way(
                  hold,
                  requireNonNull(limits.get(hold)),
                  limit(runCurve, run.study, acceptable),
                  study.currentQuota().isPresent()
                      ? verdict(quota, curve.risk(quota), acceptable)
                      : "",
                  now.hasTheRisksOf(run) ? ofRun : Arrays.stream(along).map(curve::risk).toArray(),
                  now.hasTheRisksOf(run) ? new double[0] : ofRun,
                  now.risks.of(question, quota)));
        });
    boolean runAskedIt =
        now.hasTheRisksOf(run)
            && study.currentQuota().equals(run.study.currentQuota())
            && run.study.thresholds().criteria().contains(criterion)
            && run.study.acceptableRisks().contains(acceptable);
    List<String> newWarnings =
        now.warnings.stream().filter(warning -> !run.warnings.contains(warning)).toList();
    return new Answer(
        !runAskedIt,
        replacedBy(changes),
        newWarnings,
        thinned(now),
        criterion,
        acceptable,
        study.assumptions(),
        study.currentQuota(),
        quota,
        along,
        now.risks.seasons(),
        ways);
  }

  private Case read(Map<String, String> changes) {
    var problems = new Problems();
    var settings =
        new Settings(
            known, List.of(runSettings, Assignments.parse(changes, Value.COMMAND_LINE)), problems);
    settings.check(new Commas(false), problems);
    Optional<Assumptions> full = AssumptionReader.read(settings, mostF, problems);
    Optional<Grid> grid =
        full.map(assumptions -> gridOf(Thinning.of(assumptions, rows.size() + 1)));
    Study study =
        new StudyReader(grid, settings, problems)
            .read(rows, settings.find(EscapementSettings.QUOTAS).map(List::copyOf).orElse(quotas));
    lastGrid = grid.orElseThrow();
    YearlyRisks.sharesLeftOut(lastGrid, study.seasons())
        .forEach((season, shares) -> LeftOutWording.warn(study, season, shares, problems));
    return new Case(
        study,
        !study.assumptions().equals(full.orElseThrow()),
        new YearlyRisks(lastGrid, study.seasons()),
        problems.warnings());
  }

  private List<String> replacedBy(Map<String, String> changes) {
    // A change to one field, such as a distribution's mode, keeps the others.
    Map<String, String> whole = new LinkedHashMap<>(changes);
    whole.keySet().removeIf(key -> key.contains(".distribution."));
    var alone =
        new Settings(known, List.of(Assignments.parse(whole, Value.COMMAND_LINE)), new Problems());
    return known.stream().filter(alone::isGiven).map(Setting::key).toList();
  }

  private Grid gridOf(Assumptions assumptions) {
    return lastGrid == null ? new Grid(assumptions) : lastGrid.with(assumptions);
  }

  /**
   * As in a run, a listed quota with more digits than the limit may be just above it and still
   * within.
   */
  private static Limit limit(RiskCurve curve, Study study, AcceptableRisk acceptable) {
    double limit = curve.limits(List.of(acceptable)).at(acceptable);
    for (double listed : study.quotas()) {
      if (listed > limit) {
        if (!acceptable.allows(curve.risk(listed))) {
          break;
        }
        limit = listed;
      }
    }
    return new Limit(limit, Optional.empty(), study.evidence());
  }

  /**
   * From 0 to a round number past the listed quotas, the current one, and any limit that is worth
   * showing.
   */
  private static double[] alongTheAxis(Study study, Collection<Limit> limits) {
    double most = Math.max(study.evidence().largestQuota(), 1.1 * study.currentQuota().orElse(0));
    for (Limit limit : limits) {
      most = Math.max(most, limit.isBeyondEvidence() ? 0 : 1.1 * limit.tonnes());
    }
    double unit = most > 0 ? StrictMath.pow(10, Math.floor(StrictMath.log10(most) - 0.3)) : 1;
    double end = Math.max(1, Math.ceil(most / unit)) * unit;
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> end * step / CURVE_STEPS)
        .toArray();
  }

  private static String verdict(double quota, double risk, AcceptableRisk acceptable) {
    return Labels.tonnes(quota)
        + " is "
        + (acceptable.allows(risk) ? "within" : "over")
        + " it (risk "
        + Labels.risk(risk, acceptable)
        + ").";
  }

  private static String thinned(Case now) {
    return now.isThinned
        ? "To be quick, this uses a thinned grid of "
            + Decimals.grouped(now.study.assumptions().realizations())
            + " realizations a year. A real run will differ somewhat."
        : "";
  }
}
