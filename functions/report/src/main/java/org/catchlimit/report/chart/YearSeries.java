package org.catchlimit.report.chart;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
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

  /** "ranges from 3 t in 1999 to 8 t in 2004", for alt text. */
  public String extremes(ToDoubleFunction<T> value, DoubleFunction<String> format) {
    List<YearValue> ascending =
        byYear.entrySet().stream()
            .map(entry -> new YearValue(entry.getKey(), value.applyAsDouble(entry.getValue())))
            .filter(each -> !Double.isNaN(each.value))
            .sorted(Comparator.comparingDouble(YearValue::value))
            .toList();
    if (ascending.isEmpty()) {
      return "is not known for any year";
    }
    String least = ascending.get(0).inWords(format);
    String greatest = ascending.get(ascending.size() - 1).inWords(format);
    return ascending.size() == 1 ? "is " + least : "ranges from " + least + " to " + greatest;
  }

  private record YearValue(int year, double value) {
    String inWords(DoubleFunction<String> format) {
      return format.apply(value) + " in " + year;
    }
  }

  private IntStream span() {
    return byYear.isEmpty()
        ? IntStream.empty()
        : IntStream.rangeClosed(byYear.firstKey(), byYear.lastKey());
  }
}
