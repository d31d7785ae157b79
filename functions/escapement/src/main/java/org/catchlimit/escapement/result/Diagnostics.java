package org.catchlimit.escapement.result;

import java.util.List;
import org.catchlimit.escapement.model.Question;

/**
 * How far the advice for the committee's two criteria rests on each assumption.
 *
 * @param verdicts on the grids that these checks use
 */
public record Diagnostics(
    List<SensitivityFinding> sensitivity, GridComparison grids, List<GridVerdict> verdicts) {
  public List<SensitivityFinding> sensitivity(Question question) {
    return sensitivity.stream().filter(found -> found.question().equals(question)).toList();
  }
}
