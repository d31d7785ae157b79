package org.catchlimit.escapement;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Partials;
import org.catchlimit.core.contract.Slice;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.partial.PartialReader;
import org.catchlimit.core.partial.PartialWriter;
import org.catchlimit.core.partial.Sketch;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.DerivedGrids;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.LeftOut;
import org.catchlimit.escapement.model.Percentiles;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.Realizations;
import org.catchlimit.escapement.model.Risks;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.model.Variable;
import org.catchlimit.escapement.output.CatchFindings;
import org.catchlimit.escapement.output.Findings;
import org.catchlimit.escapement.output.YearFindings;

/**
 * The slices that each hold a year, a block of quotas and a part of the grid; and their partials.
 *
 * <p>A partial has what was left out, and then for each catch its counts and, for each variable, a
 * sketch and (with the whole grid) the exact percentiles. The first block starts with the observed
 * catch.
 */
record YearSlices(Inputs inputs, Slicing slicing) {
  /** Escapement is pooled over years for at most this many quotas. */
  private static final int MOST_POOLED = 50;

  private record Catch(double tonnes, boolean observed) {
    /** The observed catch gives the same F whichever biomass is held. */
    Hold as(Hold hold) {
      return observed ? Hold.FINAL : hold;
    }
  }

  private record Block(LeftOut leftOut, List<CatchFindings> catches) {}

  List<Slice> slices() {
    List<Slice> slices = new ArrayList<>();
    for (Season season : inputs.seasons()) {
      for (int i = 0; i < slicing.blocks() * slicing.gridParts(); i++) {
        int block = i / slicing.gridParts();
        int part = i % slicing.gridParts();
        slices.add(
            new Slice(
                name(season, block, part),
                slicing.memoryBytes(),
                partial -> evaluate(season, block, part, partial)));
      }
    }
    return slices;
  }

  private void evaluate(Season season, int block, int part, PartialWriter partial) {
    var realizations = new Realizations(inputs.grid(), season, part, slicing.gridParts());
    Realizations.Counter counter = realizations.counter(inputs.thresholds());
    LeftOut leftOut = realizations.leftOut();
    partial.count(leftOut.count()).count(leftOut.weight()).count(leftOut.totalWeight());
    for (Catch taken : catches(season, block)) {
      for (Hold hold : Hold.values()) {
        partial.counts(counter.count(taken.as(hold), taken.tonnes));
      }
      for (Variable variable : variables(taken)) {
        Realizations.Spread spread =
            realizations.spread(variable, taken.as(inputs.hold()), taken.tonnes);
        partial.sketch(spread.sketch(slicing.sketchAccuracy()));
        if (slicing.gridParts() == 1) {
          partial.numbers(spread.percentiles().values());
        }
      }
    }
  }

  /** Merges the partials as they are read; only the sketches that figures need are kept. */
  Findings merge(
      Partials partials,
      DerivedGrids derived,
      Map<Question, double[]> limits,
      boolean forFigures,
      Workers workers)
      throws IOException {
    Set<Double> pooledQuotas = forFigures ? Set.copyOf(inputs.someQuotas(MOST_POOLED)) : Set.of();
    SortedMap<Double, Sketch> pooled = new TreeMap<>();
    List<YearFindings> years = new ArrayList<>();
    List<CatchFindings> catches = new ArrayList<>();
    workers.inOrder(
        "Merging",
        inputs.seasons().size() * slicing.blocks(),
        i ->
            merge(
                partials,
                inputs.seasons().get(i / slicing.blocks()),
                i % slicing.blocks(),
                (taken, variable) ->
                    taken.observed
                        ? forFigures
                        : variable == Variable.ESCAPEMENT && pooledQuotas.contains(taken.tonnes)),
        block -> {
          for (CatchFindings found : block.catches) {
            if (!catches.isEmpty()) {
              Sketch escapement = found.sketches().remove(Variable.ESCAPEMENT);
              if (escapement != null) {
                pooled
                    .computeIfAbsent(found.tonnes(), quota -> new Sketch(slicing.sketchAccuracy()))
                    .merge(escapement);
              }
            }
            catches.add(found);
          }
          if (catches.size() > inputs.quotas().size()) {
            years.add(
                new YearFindings(
                    inputs.seasons().get(years.size()),
                    block.leftOut,
                    catches.get(0),
                    List.copyOf(catches.subList(1, catches.size()))));
            catches.clear();
          }
        });
    return new Findings(
        inputs,
        derived,
        years,
        limits,
        pooled,
        slicing.gridParts() > 1
            ? OptionalDouble.of(slicing.sketchAccuracy())
            : OptionalDouble.empty());
  }

  private Block merge(
      Partials partials, Season season, int block, BiPredicate<Catch, Variable> keepsSketch) {
    List<Sum> sums =
        catches(season, block).stream()
            .map(taken -> new Sum(taken, variable -> keepsSketch.test(taken, variable)))
            .toList();
    LeftOut leftOut = LeftOut.NONE;
    for (int part = 0; part < slicing.gridParts(); part++) {
      PartialReader partial = partials.open(name(season, block, part));
      leftOut = leftOut.and(new LeftOut(partial.count(), partial.count(), partial.count()));
      sums.forEach(sum -> add(partial, sum));
    }
    return new Block(leftOut, sums.stream().map(this::finish).toList());
  }

  /** One catch's figures, over the parts read so far. */
  private record Sum(
      Catch taken,
      Predicate<Variable> keepsSketch,
      Map<Hold, long[]> counts,
      Map<Variable, Sketch> sketches,
      Map<Variable, Percentiles> percentiles) {
    Sum(Catch taken, Predicate<Variable> keepsSketch) {
      this(
          taken,
          keepsSketch,
          new EnumMap<>(Hold.class),
          new EnumMap<>(Variable.class),
          new EnumMap<>(Variable.class));
    }
  }

  private void add(PartialReader partial, Sum sum) {
    for (Hold hold : Hold.values()) {
      sum.counts.merge(
          hold,
          partial.counts(),
          (total, more) -> {
            Arrays.setAll(total, i -> total[i] + more[i]);
            return total;
          });
    }
    for (Variable variable : variables(sum.taken)) {
      if (slicing.gridParts() > 1 || sum.keepsSketch.test(variable)) {
        sum.sketches
            .computeIfAbsent(variable, key -> new Sketch(slicing.sketchAccuracy()))
            .merge(partial.sketch());
      } else {
        partial.skipSketch();
      }
      if (slicing.gridParts() == 1) {
        sum.percentiles.put(variable, new Percentiles(partial.numbers()));
      }
    }
  }

  private CatchFindings finish(Sum sum) {
    Map<Hold, Risks> risks = new EnumMap<>(Hold.class);
    sum.counts.forEach((hold, counts) -> risks.put(hold, Risks.of(inputs.thresholds(), counts)));
    sum.sketches.forEach(
        (variable, sketch) ->
            sum.percentiles.computeIfAbsent(
                variable, key -> Percentiles.of(sketch, inputs.assumptions().isWeighted())));
    sum.sketches.keySet().removeIf(sum.keepsSketch.negate());
    return new CatchFindings(sum.taken.tonnes, risks, sum.percentiles, sum.sketches);
  }

  private List<Catch> catches(Season season, int block) {
    Stream<Catch> quotas =
        inputs.quotas().subList(firstQuota(block), firstQuota(block + 1)).stream()
            .map(quota -> new Catch(quota, false));
    return (block == 0
            ? Stream.concat(Stream.of(new Catch(season.catchTonnes(), true)), quotas)
            : quotas)
        .toList();
  }

  private List<Variable> variables(Catch taken) {
    return !slicing.distributions()
        ? List.of()
        : taken.observed ? List.of(Variable.values()) : Variable.ofQuotas();
  }

  private int firstQuota(int block) {
    return (int) Math.min(inputs.quotas().size(), (long) block * slicing.quotasPerSlice());
  }

  private String name(Season season, int block, int part) {
    return season.year()
        + "-quotas-"
        + (firstQuota(block) + 1)
        + "-"
        + firstQuota(block + 1)
        + "-part-"
        + (part + 1)
        + "-of-"
        + slicing.gridParts();
  }
}
