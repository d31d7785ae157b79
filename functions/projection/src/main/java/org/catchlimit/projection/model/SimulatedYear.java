package org.catchlimit.projection.model;

/** What happened to one stock in one year of one simulation. The next simulation overwrites it. */
@SuppressWarnings("EnumOrdinal") // A map would box each of hundreds of millions of values.
public final class SimulatedYear {
  private final double[] values = new double[Variable.COUNT];

  SimulatedYear() {}

  public double get(Variable variable) {
    return values[variable.ordinal()];
  }

  void put(Variable variable, double value) {
    values[variable.ordinal()] = value;
  }
}
