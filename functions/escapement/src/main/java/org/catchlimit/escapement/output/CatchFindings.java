package org.catchlimit.escapement.output;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Percentiles;
import org.catchlimit.escapement.model.Risks;
import org.catchlimit.escapement.model.Variable;

/** What one catch does in one year. Variables that were not asked for are absent. */
public record CatchFindings(
    double tonnes,
    Map<Hold, Risks> risks,
    Map<Variable, Percentiles> percentiles,
    Map<Variable, Sketch> sketches) {
  Risks risks(Hold hold) {
    return requireNonNull(risks.get(hold));
  }

  Percentiles percentiles(Variable variable) {
    return requireNonNull(percentiles.get(variable));
  }

  Sketch sketch(Variable variable) {
    return requireNonNull(sketches.get(variable));
  }
}
