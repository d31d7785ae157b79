package org.catchlimit.projection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Job;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.projection.input.Inputs;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Simulator;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.output.ProjectionOutputs;
import org.catchlimit.projection.output.Wording;

/**
 * Plan, evaluate and reduce for one projection. A slice is a block of simulations, and its partial
 * is a {@link Tally} for each alternative, stock and year, in that order.
 */
final class ProjectionJob implements Job {
  private static final int MOST_IN_BLOCK = 250;
  private static final int MOST_STOCK_YEARS_IN_BLOCK = 100_000;

  /** Merged sketches are large, so only this many tallies are open at once. */
  private static final int TALLIES_AT_ONCE = 700;

  private final Inputs inputs;
  private final Projection projection;
  private final int stockYears;

  ProjectionJob(Inputs inputs) {
    this.inputs = inputs;
    projection = inputs.projection();
    stockYears = projection.stocks().size() * projection.years();
  }

  @Override
  public List<String> describe(Problems problems) {
    return Wording.understood(inputs);
  }

  @Override
  public List<Slice> slices() {
    int simulations = projection.simulations();
    int size = Math.min(MOST_IN_BLOCK, MOST_STOCK_YEARS_IN_BLOCK / stockYears);

    long bytes = 8L * size * stockYears * (Tally.SLOTS + 1) + 8_000L * projection.cells();
    List<Slice> slices = new ArrayList<>();
    for (int start = 0; start < simulations; start += size) {
      int first = start;
      int end = Math.min(simulations, start + size);
      slices.add(
          new Slice(
              "simulations-" + (first + 1) + "-" + end, bytes, out -> evaluate(first, end, out)));
    }
    return slices;
  }

  private void evaluate(int first, int end, PartialWriter out) {
    List<List<Projection.Luck>> luck =
        IntStream.range(first, end).mapToObj(projection::luck).toList();
    double[][][] values = new double[stockYears][Tally.SLOTS][luck.size()];
    for (Alternative alternative : projection.alternatives()) {
      var simulator = new Simulator(projection, alternative, false);
      for (int simulation = 0; simulation < luck.size(); simulation++) {
        simulator.run(luck.get(simulation));
        keep(simulator, values, simulation);
      }
      for (int i = 0; i < stockYears; i++) {
        Tally.write(values[i], projection.stocks().get(i / projection.years()).points(), out);
      }
    }
  }

  private void keep(Simulator simulator, double[][][] values, int simulation) {
    for (int i = 0; i < stockYears; i++) {
      double[] record = simulator.record(i / projection.years(), i % projection.years());
      for (int slot = 0; slot < values[i].length; slot++) {
        values[i][slot][simulation] = record[slot];
      }
    }
  }

  @Override
  public Outcome reduce(Partials partials, Results results) throws IOException {
    List<Spread> spreads = new ArrayList<>();
    while (spreads.size() < projection.cells()) {
      List<Tally> tallies =
          Stream.generate(Tally::new)
              .limit(Math.min(TALLIES_AT_ONCE, projection.cells() - spreads.size()))
              .toList();
      for (Slice slice : slices()) {
        PartialReader in = partials.open(slice.name());
        spreads.forEach(done -> Tally.skip(in));
        tallies.forEach(tally -> tally.add(in));
      }
      tallies.forEach(tally -> spreads.add(tally.spread(projection.simulations())));
    }
    return ProjectionOutputs.write(inputs, spreads, results);
  }
}
