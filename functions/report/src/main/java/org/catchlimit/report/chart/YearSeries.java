package org.catchlimit.report.chart;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Values by year, laid over every year from the first to the last so that missing ones are gaps.
 */
public final class YearSeries<T> {
  private final SortedMap<Integer, T> byYear = new TreeMap<>();

  public YearSeries(Collection<T> items, ToIntFunction<T> year) {
    items.forEach(item -> byYear.put(year.applyAsInt(item), item));
  }

  public double[] years() {
    return span().asDoubleStream().toArray();
  }

  public double[] of(ToDoubleFunction<T> value) {
    return span()
        .mapToDouble(
            year ->
                byYear.containsKey(year)
                    ? value.applyAsDouble(requireNonNull(byYear.get(year)))
                    : Double.NaN)
        .toArray();
  }

  /** "from 3 t in 1999 to 8 t in 2004", for alt text. */
  public String extremes(ToDoubleFunction<T> value, DoubleFunction<String> format) {
    List<Map.Entry<Integer, Double>> known =
        byYear.entrySet().stream()
            .map(entry -> Map.entry(entry.getKey(), value.applyAsDouble(entry.getValue())))
            .filter(entry -> !entry.getValue().isNaN())
            .sorted(Map.Entry.comparingByValue())
            .toList();
    if (known.isEmpty()) {
      return "is not known for any year";
    }
    Function<Map.Entry<Integer, Double>, String> words =
        entry -> format.apply(entry.getValue()) + " in " + entry.getKey();
    return known.size() == 1
        ? "is " + words.apply(known.get(0))
        : "ranges from "
            + words.apply(known.get(0))
            + " to "
            + words.apply(known.get(known.size() - 1));
  }

  private IntStream span() {
    return byYear.isEmpty()
        ? IntStream.empty()
        : IntStream.rangeClosed(byYear.firstKey(), byYear.lastKey());
  }
}
