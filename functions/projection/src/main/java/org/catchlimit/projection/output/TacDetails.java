package org.catchlimit.projection.output;

import org.catchlimit.projection.model.TacObjective;
import org.jspecify.annotations.Nullable;

/**
 * What a TAC fit's manifest keeps for a later comparison. The components' names are the stored
 * format.
 *
 * @param worstMiss early releases did not store it
 */
record TacDetails(Objective objective, @Nullable Miss worstMiss) {
  record Objective(
      double objective,
      double fit,
      double group_penalty,
      double node_penalty,
      double abc_penalty) {}

  /** The root mean square gap between a group's fitted and observed shares. */
  record Miss(String group, double share) {}

  static TacDetails of(TacFindings found) {
    TacObjective.Parts parts = found.objective();
    int worst = found.worstGroup();
    return new TacDetails(
        new Objective(
            parts.total(),
            parts.fit(),
            parts.groupPenalty(),
            parts.nodePenalty(),
            parts.abcPenalty()),
        new Miss(found.history().groups().get(worst), found.shareError(worst)));
  }

  TacObjective.Parts parts() {
    return new TacObjective.Parts(
        objective.objective,
        objective.fit,
        objective.group_penalty,
        objective.node_penalty,
        objective.abc_penalty);
  }
}
