package org.catchlimit.escapement.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.catchlimit.core.math.Sums;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Correlation;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Unknown;
import org.jspecify.annotations.Nullable;

/** The levels of every unknown, and the weights of their combinations. */
public final class Grid {
  /** Weights are whole numbers that sum to about this, so that sums are exact in any order. */
  private static final double TOTAL_WEIGHT = 0x1p50;

  private final Assumptions assumptions;
  private final Map<Unknown, double[]> levels;
  private final double[] seasonM;
  private final Supplier<Optional<double[]>> shares;
  private boolean sharesTried;
  private double @Nullable [] weights;

  public Grid(Assumptions assumptions) {
    this(assumptions, levelsOf(assumptions), () -> CopulaWeights.of(assumptions).shares());
  }

  private Grid(
      Assumptions assumptions, Map<Unknown, double[]> levels, Supplier<Optional<double[]>> shares) {
    this.assumptions = assumptions;
    this.levels = levels;
    this.shares = shares;
    seasonM =
        Arrays.stream(requireNonNull(levels.get(Unknown.M))).map(assumptions::seasonM).toArray();
  }

  private static Map<Unknown, double[]> levelsOf(Assumptions assumptions) {
    Map<Unknown, double[]> levels = new EnumMap<>(Unknown.class);
    for (Unknown unknown : Unknown.values()) {
      levels.put(unknown, assumptions.levels(unknown));
    }
    return levels;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  /** An unknown's levels, ascending: M per week, and for the survey α. Not to be changed. */
  public double[] levels(Unknown unknown) {
    return requireNonNull(levels.get(unknown));
  }

  /** M = weekly M × seasonWeeks. Not to be changed. */
  public double[] seasonM() {
    return seasonM;
  }

  /** A year's survey values I in tonnes, ascending. */
  public double[] surveyValues(Season season) {
    return Arrays.stream(levels(Unknown.SURVEY))
        .map(alpha -> assumptions.surveyValue(season, alpha))
        .toArray();
  }

  public double lowestSurveyValue(Season season) {
    return assumptions.surveyValue(season, levels(Unknown.SURVEY)[0]);
  }

  /** The number of combinations of q and v. */
  long pairs() {
    return (long) levels(Unknown.Q).length * levels(Unknown.V).length;
  }

  /** The length of a year's list of s = q v / I. */
  public long listLength() {
    return pairs() * levels(Unknown.SURVEY).length;
  }

  /** A stretch of that list, unsorted: v runs fastest, then q, then I. */
  double[] inverseEndBiomasses(Season season, long from, long to) {
    double[] q = levels(Unknown.Q);
    double[] v = levels(Unknown.V);
    double[] surveys = surveyValues(season);
    double[] s = new double[Math.toIntExact(to - from)];
    int iv = (int) (from % v.length);
    int iq = (int) (from / v.length % q.length);
    int survey = (int) (from / v.length / q.length);
    for (int index = 0; index < s.length; index++) {
      // s = 1 / Bend = q v / I
      s[index] = q[iq] * v[iv] / surveys[survey];
      if (++iv == v.length) {
        iv = 0;
        if (++iq == q.length) {
          iq = 0;
          survey++;
        }
      }
    }
    return s;
  }

  /** Whether a year keeps any realization. */
  public boolean keepsAny(Season season) {
    // The highest M needs the least F, and is the likeliest to keep one.
    for (int level = seasonM.length - 1; level >= 0; level--) {
      if (keepsAny(season, level)) {
        return true;
      }
    }
    return false;
  }

  boolean keepsAny(Season season, int level) {
    KeptStretch kept = kept(season, level);
    double[] q = levels(Unknown.Q);
    double[] v = levels(Unknown.V);
    double[] alphas = levels(Unknown.SURVEY);
    for (int i = alphas.length - 1; i >= 0; i--) {
      double survey = assumptions.surveyValue(season, alphas[i]);
      if (q[0] * v[0] / survey > kept.most()) {
        return false;
      }
      // As q rises, the first v that reaches the stretch falls.
      int firstV = v.length;
      for (double eachQ : q) {
        while (firstV > 0 && eachQ * v[firstV - 1] / survey >= kept.least()) {
          firstV--;
        }
        if (firstV < v.length && kept.contains(eachQ * v[firstV] / survey)) {
          return true;
        }
      }
    }
    return false;
  }

  KeptStretch kept(Season season, int level) {
    return KeptStretch.of(assumptions.kept(), season, seasonM, level);
  }

  /** The grid of other assumptions. It takes over this one's weights if they are the same. */
  public Grid with(Assumptions other) {
    var changed = new Grid(other);
    if (other.isWeighted()
        && CopulaWeights.of(other).equals(CopulaWeights.of(assumptions))
        && other.surveyLevels() == assumptions.surveyLevels()) {
      changed.weights = findWeights();
      changed.sharesTried = true;
    }
    return changed;
  }

  /**
   * Whether weights can be found that give every level its equal share; without a correlation, yes.
   * Only a strong correlation or a lopsided grid takes any time to tell.
   */
  public boolean canBeWeighted() {
    return !assumptions.isWeighted()
        || CopulaWeights.of(assumptions).surelySettle()
        || findWeights() != null;
  }

  /** The weight of each {@link #cell}; null if all weigh the same. The grid must be weighable. */
  private double @Nullable [] weights() {
    return assumptions.isWeighted()
        ? requireNonNull(findWeights(), "the correlation's weights did not settle")
        : null;
  }

  private synchronized double @Nullable [] findWeights() {
    if (!sharesTried) {
      weights = shares.get().map(this::wholeNumbers).orElse(null);
      sharesTried = true;
    }
    return weights;
  }

  private double[] wholeNumbers(double[] cellShares) {
    double scale = TOTAL_WEIGHT / levels(Unknown.SURVEY).length;
    return Arrays.stream(cellShares)
        .map(share -> Math.max(1, Math.floor(share * scale + 0.5)))
        .toArray();
  }

  /**
   * The weight at a level of M of the value at an index in a year's list; null if all weigh the
   * same.
   */
  SortedList.@Nullable Weights weightsInList(long firstIndex) {
    double[] all = weights();
    if (all == null) {
      return null;
    }
    int pairs = (int) pairs();
    int firstPair = (int) (firstIndex % pairs);
    // The list goes through the pairs of q and v once for each level of the survey.
    return (level, index) -> all[level * pairs + (firstPair + index) % pairs];
  }

  /** The weights as shares of 1, worked out afresh. They tell apart cells that round to nothing. */
  double[] unroundedShares() {
    return shares.get().orElseThrow();
  }

  /** Where a combination of levels stands among the weights: v runs fastest, then q, then M. */
  int cell(int q, int v, int m) {
    return (m * levels(Unknown.Q).length + q) * levels(Unknown.V).length + v;
  }

  /**
   * The grid with one unknown fixed at a level, or between two. Where the others are correlated
   * with it, they weigh as they do at those levels.
   */
  public Grid pinned(Unknown unknown, int from, int to) {
    Map<Unknown, double[]> fewer = new EnumMap<>(levels);
    fewer.put(unknown, new double[] {(levels(unknown)[from] + levels(unknown)[to]) / 2});
    return new Grid(
        assumptions,
        fewer,
        () -> {
          double[] atFrom = weightsAt(unknown, from);
          double[] atTo = weightsAt(unknown, to);
          double[] both = new double[atFrom.length];
          Arrays.setAll(both, cell -> atFrom[cell] + atTo[cell]);
          return Optional.of(asShares(both));
        });
  }

  /** The weights of the cells at one level of an unknown. The survey's levels all share theirs. */
  private double[] weightsAt(Unknown unknown, int level) {
    double[] all = requireNonNull(weights());
    if (unknown == Unknown.SURVEY) {
      return all;
    }
    int qs = unknown == Unknown.Q ? 1 : levels(Unknown.Q).length;
    int vs = unknown == Unknown.V ? 1 : levels(Unknown.V).length;
    int ms = unknown == Unknown.M ? 1 : seasonM.length;
    double[] kept = new double[qs * vs * ms];
    int next = 0;
    for (int m = 0; m < ms; m++) {
      for (int q = 0; q < qs; q++) {
        for (int v = 0; v < vs; v++) {
          kept[next++] =
              all[
                  cell(
                      unknown == Unknown.Q ? level : q,
                      unknown == Unknown.V ? level : v,
                      unknown == Unknown.M ? level : m)];
        }
      }
    }
    return kept;
  }

  /** The grid with q v fixed at one product, and the other levels of equal weight. */
  Grid atProduct(double product) {
    return new Grid(assumptions.with(Correlation.NONE), levelsAt(product), Optional::empty);
  }

  /** The grid with q v fixed at one product, and these weights on the levels of M. */
  Grid atProduct(double product, double[] weightsOfM) {
    return new Grid(assumptions, levelsAt(product), () -> Optional.of(asShares(weightsOfM)));
  }

  private Map<Unknown, double[]> levelsAt(double product) {
    Map<Unknown, double[]> fewer = new EnumMap<>(levels);
    fewer.putAll(Map.of(Unknown.Q, new double[] {product}, Unknown.V, new double[] {1}));
    return fewer;
  }

  private static double[] asShares(double[] weights) {
    double sum = Sums.of(weights);
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
