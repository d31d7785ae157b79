package org.catchlimit.indirect.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.indirect.model.Range;
import org.catchlimit.report.chart.Axis;
import org.catchlimit.report.chart.Chart;
import org.catchlimit.report.chart.Style;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Figure;

/** Numbers and grids as the report shows them. */
final class Show {
  private Show() {}

  static String number(double value) {
    return Decimals.roughly(value, 3);
  }

  static String range(Range range) {
    String low = number(range.low());
    return low.equals(number(range.high())) ? low : low + " to " + number(range.high());
  }

  static String percent(double share) {
    return Decimals.fixed(100 * share, 1) + "%";
  }

  /** A range as the user gave it. */
  static String given(Range range) {
    return Decimals.plain(range.low()) + " to " + Decimals.plain(range.high());
  }

  static DataTable.Entry entry(double value) {
    return DataTable.Entry.digits(value, 3);
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  static double last(List<Double> values) {
    return values.get(values.size() - 1);
  }

  /** One of a grid's two parameters. */
  record Levels(String name, List<Double> values) {}

  /** A value over two parameters, as a table or as a family of curves. */
  record Grid(Levels rows, Levels columns, DoubleBinaryOperator value) {
    DataTable table(String sheet, String caption, DoubleFunction<DataTable.Entry> entry) {
      return DataTable.grid(
              sheet,
              caption + " Rows are " + rows.name + ", and columns " + columns.name + ".",
              rows.name,
              rows.values,
              DataTable.Entry::plain,
              columns.values,
              Decimals::plain,
              (row, column) -> entry.apply(value.applyAsDouble(row, column)))
          .headed(columns.name);
    }

    /** A curve for each row, along the columns. */
    Figure figure(String name, String title, String caption, Axis x, Axis y) {
      var chart = new Chart(x, y);
      List<Style> styles = chart.family(rows.name, rows.values, Decimals::plain);
      for (int i = 0; i < styles.size(); i++) {
        double row = rows.values.get(i);
        chart.line(array(columns.values), along(row).toArray(), styles.get(i));
      }
      Range all = Range.of(rows.values.stream().flatMapToDouble(this::along));
      return new Figure(
          name,
          title,
          caption + " Each curve is one value of " + rows.name + ".",
          title
              + ": "
              + range(all)
              + " over the grid of "
              + rows.name
              + " and "
              + columns.name
              + ".",
          chart);
    }

    private DoubleStream along(double row) {
      return columns.values.stream().mapToDouble(column -> value.applyAsDouble(row, column));
    }
  }

  /** Groups of blocks of which a menu shows one, at first the last. */
  static List<Block> menu(
      String name, String label, List<String> options, IntFunction<List<Block>> group) {
    if (options.size() == 1) {
      return group.apply(0);
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Menus(List.of(new Block.Menu(name, label, options, options.size() - 1))));
    IntStream.range(0, options.size())
        .forEach(i -> blocks.add(new Block.Shown(Map.of(name, i), true, group.apply(i))));
    return blocks;
  }
}
