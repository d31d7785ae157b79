package org.catchlimit.indirect.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sums towing by season and cell. Vessels are only numbers here, and are dropped at the end. */
final class Grounds {

  /** One cell's sums. It remembers just enough vessels to know whether it may be shown. */
  static final class CellSums {
    private final Key key;
    private final double area;
    private final int[] vessels = new int[Effort.FEWEST_VESSELS];
    private int vesselCount;
    private long pings;
    private double swept;

    private CellSums(Key key, double area) {
      this.key = key;
      this.area = area;
    }

    private void addVessel(int vessel) {
      for (int i = 0; i < vesselCount; i++) {
        if (vessels[i] == vessel) {
          return;
        }
      }
      if (vesselCount < vessels.length) {
        vessels[vesselCount++] = vessel;
      }
    }
  }

  /** A cell in a season. A record's usual hash would put neighbouring cells in one bucket. */
  private record Key(int year, int row, int column) {
    @Override
    public int hashCode() {
      return (year * 10_007 + row) * 21_601 + column;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && year == key.year && row == key.row && column == key.column;
    }
  }

  private final Towing towing;
  private final Map<Key, CellSums> cells = new HashMap<>();
  private final SortedMap<Integer, BitSet> vessels = new TreeMap<>();
  private final Map<Integer, SortedMap<Integer, Effort.Visits>> visits = new HashMap<>();

  Grounds(Towing towing) {
    this.towing = towing;
  }

  /** The sums of the cell that a vessel is towing in, which then counts as fished by it. */
  CellSums enter(int year, Ping ping, int vessel) {
    var key = new Key(year, towing.cell(ping.latitude()), towing.cell(ping.longitude()));
    CellSums cell = cells.get(key);
    if (cell == null) {
      cell = new CellSums(key, towing.area(key.row));
      cells.put(key, cell);
    }
    if (cells.size() > TooManyCells.MOST) {
      throw new TooManyCells();
    }
    cell.addVessel(vessel);
    return cell;
  }

  /** A vessel has towed in a season. */
  void addVessel(int year, int vessel) {
    vessels.computeIfAbsent(year, key -> new BitSet()).set(vessel);
  }

  /** One vessel's towing in one cell on one day. */
  void addVisit(CellSums cell, int pings, double swept) {
    cell.pings += pings;
    cell.swept += swept;
    visits
        .computeIfAbsent(cell.key.year, year -> new TreeMap<>())
        .merge(pings, new Effort.Visits(pings, 1, swept / cell.area), Effort.Visits::plus);
  }

  /** Each season, and last all of them together; nothing if there was no towing. */
  List<Effort> efforts() {
    Map<Integer, List<CellSums>> byYear =
        cells.values().stream().collect(Collectors.groupingBy(cell -> cell.key.year));
    List<Effort> efforts = new ArrayList<>();
    Map<Key, CellSums> pooled = new HashMap<>();
    SortedMap<Integer, Effort.Visits> allVisits = new TreeMap<>();
    var allVessels = new BitSet();
    vessels.forEach(
        (year, active) -> {
          List<CellSums> own = requireNonNull(byYear.get(year));
          SortedMap<Integer, Effort.Visits> ownVisits = requireNonNull(visits.get(year));
          efforts.add(effort(OptionalInt.of(year), active, own, ownVisits));
          own.forEach(cell -> pool(cell, pooled));
          ownVisits.forEach((pings, some) -> allVisits.merge(pings, some, Effort.Visits::plus));
          allVessels.or(active);
        });
    if (!efforts.isEmpty()) {
      efforts.add(effort(OptionalInt.empty(), allVessels, pooled.values(), allVisits));
    }
    return efforts;
  }

  private static void pool(CellSums cell, Map<Key, CellSums> pooled) {
    CellSums sum =
        pooled.computeIfAbsent(
            new Key(0, cell.key.row, cell.key.column), key -> new CellSums(key, cell.area));
    sum.pings += cell.pings;
    sum.swept += cell.swept;
    Arrays.stream(cell.vessels, 0, cell.vesselCount).forEach(sum::addVessel);
  }

  /** Cells go in order of effort, so that their order does not tell where the hidden ones are. */
  private Effort effort(
      OptionalInt year,
      BitSet active,
      Collection<CellSums> sums,
      SortedMap<Integer, Effort.Visits> byPings) {
    return new Effort(
        year,
        active.cardinality(),
        sums.stream()
            .sorted(
                Comparator.<CellSums>comparingDouble(cell -> cell.swept)
                    .thenComparingInt(cell -> cell.key.row)
                    .thenComparingInt(cell -> cell.key.column))
            .map(this::published)
            .toList(),
        List.copyOf(byPings.values()));
  }

  private Effort.Cell published(CellSums cell) {
    boolean shown = cell.vesselCount == Effort.FEWEST_VESSELS;
    return new Effort.Cell(
        cell.pings,
        cell.swept,
        cell.area,
        shown ? towing.middle(cell.key.row) : Double.NaN,
        shown ? towing.middle(cell.key.column) : Double.NaN);
  }
}
