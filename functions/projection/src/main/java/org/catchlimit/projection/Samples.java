package org.catchlimit.projection;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.projection.model.SimulatedYear;
import org.catchlimit.projection.model.Variable;

/** One cell's values in each simulation of a block, until they are summed into a {@link Tally}. */
final class Samples {
  private static final List<Variable> KEPT =
      Stream.concat(Variable.AVERAGED.stream(), Stream.of(Variable.SHORTFALL)).toList();

  /** The memory that one simulation takes here, with room for the arrays' own. */
  static final long BYTES_EACH = Double.BYTES * (KEPT.size() + 1L);

  private final Map<Variable, double[]> values = new EnumMap<>(Variable.class);

  Samples(int simulations) {
    KEPT.forEach(variable -> values.put(variable, new double[simulations]));
  }

  void set(int simulation, SimulatedYear year) {
    for (Variable variable : KEPT) {
      of(variable)[simulation] = year.get(variable);
    }
  }

  double[] of(Variable variable) {
    return requireNonNull(values.get(variable));
  }
}
