package org.catchlimit.escapement.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.catchlimit.escapement.Plain;
import org.catchlimit.escapement.Studies;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Fishing;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Kept;
import org.catchlimit.escapement.model.Parameter;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Range;
import org.catchlimit.escapement.model.Realization;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.RiskOverYears;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.result.Advice;
import org.catchlimit.escapement.result.CatchFindings;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.LeftOut;
import org.catchlimit.escapement.result.Risks;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.escapement.result.YearFindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Seeded random studies over every option, through slices and partials in memory, against the plain
 * model.
 */
class EngineAgreesWithModelTest {
  /** Mutation testing runs these hundreds of times, and takes fewer. */
  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("seeds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inEveryRiskPercentileAndLimit(long seed) {
    Study study = Studies.random(seed);
    int parts =
        (int)
            Math.min(new Grid(study.assumptions()).listLength(), seed % 3 == 0 ? 2 + seed % 4 : 1);
    RunResult run = Studies.runUnchecked(study, parts);
    Findings findings = run.findings();
    RiskOverYears model = Studies.model(study);
    for (int i = 0; i < study.seasons().size(); i++) {
      YearFindings year = findings.years().get(i);
      Realizations plain = model.years().get(i);
      assertThat(year.season()).isEqualTo(study.seasons().get(i));
      assertThat(year.leftOut().count())
          .isEqualTo((long) study.assumptions().realizations() - plain.kept().size());
      assertThat(year.leftOut().share()).isCloseTo(plain.shareLeftOut(), within(1e-9));
      assertShares(year.leftOut().shares(), study.assumptions(), year.season());
      assertYear(findings, year, plain);
    }
    for (Question question : study.allQuestions()) {
      findings
          .means()
          .forEach(
              mean ->
                  assertThat(mean.risk(question))
                      .isCloseTo(model.risk(question, mean.quota()), within(1e-9)));
    }
    assertThat(run.decision().joint())
        .hasSize(4)
        .allSatisfy(
            (question, limits) ->
                study
                    .acceptableRisks()
                    .forEach(
                        acceptable ->
                            Plain.assertIsLimit(
                                limits.at(acceptable), model, question, acceptable)));
    assertThat(run.decision().standings())
        .hasSize(2 * 7)
        .allSatisfy(
            (question, standing) ->
                assertThat(standing.risk())
                    .isCloseTo(model.risk(question, Studies.CURRENT_QUOTA), within(1e-9)));
    assertThat(findings.advice()).hasSize(2 * 7 * 3);
    for (Advice advice : findings.advice()) {
      Plain.assertIsLimit(advice.limitQuota(), model, advice.question(), advice.acceptable());
      assertThat(advice.largestListed())
          .isEqualTo(
              study.quotas().stream()
                  .mapToDouble(quota -> quota)
                  .filter(quota -> quota <= advice.limitQuota())
                  .max());
    }
  }

  /**
   * Enough realizations that the search for percentiles goes deep, with q and v alike so that many
   * tie.
   */
  @ParameterizedTest
  @CsvSource({"FINAL,0,1e9", "INITIAL,0,1e9", "FINAL,0,90000", "INITIAL,0.3,90000"})
  void onAGridOfManyThousands(Hold hold, double correlation, double mostStart) {
    Parameter both = Parameter.uniform(0.15, 0.7, 24);
    Assumptions fine =
        Studies.with(
            Studies.COARSE
                .with(new Correlation(correlation, 0, correlation))
                .with(new Kept(1.5, new Range(0, mostStart), Range.ANY)),
            both,
            both,
            Parameter.uniform(0.01, 0.13, 4),
            Parameter.uniform(0.1, 0.9, 3));
    Study study =
        Studies.of(fine, List.of(new Season(2000, 25_000, 2100, 30)), List.of(45_000.0), hold);
    Findings findings = Studies.runUnchecked(study, 1).findings();
    assertYear(findings, findings.lastYear(), Realizations.of(fine, study.lastSeason()));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 6, 7, 8, 9})
  void inTheSharesLeftOutThatCheckShows(long seed) {
    Study study = Studies.random(seed);
    assertThat(YearlyRisks.sharesLeftOut(new Grid(study.assumptions()), study.seasons()))
        .containsOnlyKeys(study.seasons())
        .allSatisfy((season, shares) -> assertShares(shares, study.assumptions(), season));
  }

  /** The parts end in the middle of the pairs of q and v, and one year has no catch. */
  @Test
  void onASplitGridWithCorrelation() {
    Assumptions weighted = Studies.COARSE.with(new Correlation(0.5, -0.4, 0));
    Study study =
        Studies.of(
            weighted,
            List.of(new Season(2000, 25_000, 2100, 30), new Season(2001, 0, 4000, 20)),
            List.of(0.0, 45_000.0),
            Hold.INITIAL);
    Findings findings = Studies.runUnchecked(study, 7).findings();
    for (YearFindings year : findings.years()) {
      assertThat(year.quotas().get(0).percentiles())
          .containsOnlyKeys(Variable.ESCAPEMENT, Variable.F_OVER_M);
      assertYear(findings, year, Realizations.of(weighted, year.season()));
    }
  }

  /** A grid takes over another's weights only if they are the same. */
  @Test
  void onAGridMadeFromAnother() {
    Assumptions first = Studies.COARSE.with(new Correlation(0.5, 0, 0));
    var grid = new Grid(first);
    var question = new Question(Hold.FINAL, Studies.HALF);
    for (Assumptions other :
        List.of(
            first.with(new Kept(5, Range.ANY, new Range(0.05, 0.6))),
            first.with(new Kept(5, new Range(0, 400_000), Range.ANY)),
            first.with(new Correlation(-0.5, 0, 0)),
            first.with(Correlation.NONE),
            Studies.with(first, first.q(), first.v(), first.m(), null))) {
      assertThat(
              new RiskCurve(new YearlyRisks(grid.with(other), Studies.SEASONS), question)
                  .risk(40_000))
          .isCloseTo(Studies.model(other, Studies.SEASONS).risk(question, 40_000), within(1e-9));
    }
  }

  /** Narrow ranges fall between the levels of a coarse grid as often as on one. */
  @Test
  void inWhetherAYearKeepsAnyRealization() {
    var random = new SplittableRandom(1);
    Set<Boolean> answers = new HashSet<>();
    for (int trial = 0; trial < 200; trial++) {
      double start = Math.exp(random.nextDouble(9.5, 16));
      Assumptions narrow =
          Studies.COARSE.with(new Kept(5, new Range(start, 1.005 * start), Range.ANY));
      Season season = Studies.SEASONS.get(trial % 7);
      boolean keeps = !Realizations.of(narrow, season).kept().isEmpty();
      assertThat(new Grid(narrow).keepsAny(season)).isEqualTo(keeps);
      answers.add(keeps);
    }
    assertThat(answers).hasSize(2);
  }

  private static void assertShares(LeftOut.Shares shares, Assumptions assumptions, Season season) {
    Kept kept = assumptions.kept();
    double outside =
        Realizations.of(
                assumptions.with(new Kept(Double.POSITIVE_INFINITY, kept.startBiomass(), kept.f())),
                season)
            .shareLeftOut();
    assertThat(shares.outside()).isCloseTo(outside, within(1e-9));
    assertThat(shares.highF())
        .isCloseTo(Realizations.of(assumptions, season).shareLeftOut() - outside, within(1e-9));
  }

  private static void assertYear(Findings findings, YearFindings year, Realizations plain) {
    for (Variable variable : Variable.values()) {
      assertPercentiles(findings, year.observed(), variable, plain, Plain.value(variable));
    }
    for (Hold hold : Hold.values()) {
      assertRisks(year.observed().risks(hold), plain, Realization::observed);
      year.quotas()
          .forEach(
              quota ->
                  assertRisks(
                      quota.risks(hold), plain, one -> one.withQuota(quota.tonnes(), hold)));
    }
    for (CatchFindings quota : year.quotas()) {
      for (Variable variable : Variable.ofQuotas()) {
        assertPercentiles(
            findings,
            quota,
            variable,
            plain,
            one -> Plain.of(variable, one.withQuota(quota.tonnes(), findings.study().hold())));
      }
    }
  }

  private static void assertRisks(
      Risks risks, Realizations plain, Function<Realization, Fishing> taken) {
    var solved = new IdentityHashMap<Realization, Fishing>();
    Function<Criterion, Predicate<Realization>> breaks =
        criterion -> one -> criterion.isBrokenBy(solved.computeIfAbsent(one, taken));
    for (Criterion criterion : Studies.THRESHOLDS.criteria()) {
      assertThat(risks.of(criterion))
          .isCloseTo(plain.chance(breaks.apply(criterion)), within(1e-9));
    }
    for (Criterion low : Studies.THRESHOLDS.onEscapement()) {
      for (double ratio : List.of(0.666, 0.8)) {
        assertThat(risks.joint(low.threshold(), ratio))
            .isCloseTo(
                plain.chance(breaks.apply(low).and(breaks.apply(Criterion.fOverMAbove(ratio)))),
                within(1e-9));
      }
    }
  }

  private static void assertPercentiles(
      Findings findings,
      CatchFindings found,
      Variable variable,
      Realizations plain,
      ToDoubleFunction<Realization> value) {
    List<Range> expected =
        Plain.percentiles(plain, value, findings.study().assumptions().isWeighted());
    double floor = findings.sketchError().isPresent() ? 1e-12 : 1e-300;
    for (int percent = 0; percent <= 100; percent++) {
      Range right = expected.get(percent);
      // Near an infinite F, a rounding error in B0 grows by a factor of F, and again in e^-F.
      double growth =
          variable == Variable.ESCAPEMENT
              ? Math.pow(Math.log(Math.max(right.low(), 1e-300)), 2)
              : variable == Variable.F_OVER_M ? Math.min(right.low(), 1e9) : 0;
      double slack = 1e-9 + findings.sketchError().orElse(0) + 1e-13 * growth;
      double actual = found.percentiles(variable).at(percent);
      if (!(actual >= right.low() * (1 - slack) - floor
          && actual <= right.high() * (1 + slack) + floor)) {
        throw new AssertionError(
            percent
                + "% of "
                + variable
                + " at "
                + found.tonnes()
                + " t is "
                + actual
                + ", not "
                + right);
      }
    }
  }
}
