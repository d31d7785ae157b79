package org.catchlimit.projection.output;

import org.catchlimit.projection.model.TacObjective;

/** What a TAC fit's manifest keeps for a later comparison. */
record TacDetails(Objective objective) {
  /** The components' names are the stored format. */
  record Objective(
      double objective,
      double fit,
      double group_penalty,
      double node_penalty,
      double abc_penalty) {}

  static TacDetails of(TacObjective.Parts parts) {
    return new TacDetails(
        new Objective(
            parts.total(),
            parts.fit(),
            parts.groupPenalty(),
            parts.nodePenalty(),
            parts.abcPenalty()));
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
