package org.catchlimit.projection.output;

import java.util.List;
import java.util.Locale;
import org.catchlimit.projection.model.TacObjective;

/** The TAC fit's objective and its parts, in the order of the results. */
enum ObjectivePart {
  OBJECTIVE,
  FIT,
  GROUP_PENALTY,
  NODE_PENALTY,
  ABC_PENALTY;

  static final List<ObjectivePart> ALL = List.of(values());

  /** Its name in tables, such as "group_penalty". */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String meaning() {
    return switch (this) {
      case OBJECTIVE -> "Total";
      case FIT -> "Misfit of the shares";
      case GROUP_PENALTY -> "Roughness across groups";
      case NODE_PENALTY -> "Roughness from step to step";
      case ABC_PENALTY -> "Penalty on TACs near or above their ABCs";
    };
  }

  double of(TacObjective.Parts parts) {
    return switch (this) {
      case OBJECTIVE -> parts.total();
      case FIT -> parts.fit();
      case GROUP_PENALTY -> parts.groupPenalty();
      case NODE_PENALTY -> parts.nodePenalty();
      case ABC_PENALTY -> parts.abcPenalty();
    };
  }
}
