package org.catchlimit.escapement.result;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Variable;

/** What one catch does in one year. Variables that were not asked for are absent. */
public record CatchFindings(
    double tonnes,
    Map<Hold, Risks> risks,
    Map<Variable, Percentiles> percentiles,
    Map<Variable, Sketch> sketches) {
  public Risks risks(Hold hold) {
    return requireNonNull(risks.get(hold));
  }

  public Percentiles percentiles(Variable variable) {
    return requireNonNull(percentiles.get(variable));
  }

  public Sketch sketch(Variable variable) {
    return requireNonNull(sketches.get(variable));
  }
}
