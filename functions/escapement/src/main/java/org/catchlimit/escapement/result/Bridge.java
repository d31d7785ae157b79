package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Question;

/**
 * The walk from one run's limit quotas to another's, one difference at a time.
 *
 * @param steps the start, and then each in which the runs differ
 */
public record Bridge(List<Step> steps) {
  /** What a step changes, in the order of the walk. */
  public enum Kind {
    START,
    GRID,
    SURVEY_ERROR,
    Q,
    V,
    M,
    CORRELATION,
    OTHER,
    REVISED_YEARS,
    REMOVED_YEARS,
    ADDED_YEARS;

    /** As against the method and its assumptions. */
    public boolean isOfData() {
      return this == REVISED_YEARS || this == REMOVED_YEARS || this == ADDED_YEARS;
    }
  }

  /**
   * The analysis with this difference and all before it.
   *
   * @param years those that it revises, removes or adds
   * @param limits NaN if that mix of the two runs is impossible
   */
  public record Step(Kind kind, List<Integer> years, Map<Question, Limits> limits) {
    public double limit(Question question, AcceptableRisk acceptable) {
      return requireNonNull(limits.get(question)).at(acceptable);
    }
  }

  /** The move of one limit over one step, or over several if those between have no limit. */
  public record Move(List<Step> steps, double from, double to) {
    public double change() {
      // In decimals, so that 5.4321 less 5.4 is not 0.0320999999999998.
      return Double.isFinite(to - from)
          ? new BigDecimal(Decimals.plain(to))
              .subtract(new BigDecimal(Decimals.plain(from)))
              .doubleValue()
          : to - from;
    }

    public Step last() {
      return steps.get(steps.size() - 1);
    }
  }

  public List<Move> moves(Question question, AcceptableRisk acceptable) {
    List<Move> moves = new ArrayList<>();
    int known = 0;
    for (int i = 1; i < steps.size(); i++) {
      double limit = steps.get(i).limit(question, acceptable);
      if (!Double.isNaN(limit)) {
        moves.add(
            new Move(
                steps.subList(known + 1, i + 1),
                steps.get(known).limit(question, acceptable),
                limit));
        known = i;
      }
    }
    return moves;
  }

  public Step start() {
    return steps.get(0);
  }

  public Step end() {
    return steps.get(steps.size() - 1);
  }
}
