package org.catchlimit.projection.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.contract.Outcome;
import org.catchlimit.core.contract.Output;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.text.Listing;
import org.catchlimit.core.text.Words;
import org.catchlimit.projection.input.Inputs;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.report.Report;
import org.catchlimit.report.content.DataTable;

/** Writes what the setting "outputs" asks for. */
public final class ProjectionOutputs {
  private static final List<Quantity> PRINTED =
      List.of(
          Quantity.TIER, Quantity.SSB, Quantity.B40, Quantity.OFL, Quantity.MAX_ABC, Quantity.ABC);

  private ProjectionOutputs() {}

  public static Outcome write(Inputs inputs, Map<Projection.Cell, Spread> spreads, Results results)
      throws IOException {
    List<StockFindings> stocks = StockFindings.ofEach(inputs, spreads);
    stocks.forEach(stock -> Cautions.warn(stock, results.problems()));
    Listing twoYears = TwoYearTable.listing(stocks);
    Listing means = LongTables.projection(stocks);
    Listing classic = LongTables.spmSummary(stocks);
    if (results.wants(Output.TABLES, Output.ADVICE)) {
      results.write(twoYears.fileName(), twoYears::writeCsv);
      results.write(means.fileName(), means::writeCsv);
    }
    if (results.wants(Output.TABLES)) {
      results.write(classic.fileName(), classic::writeCsv);
      ClassicFiles.write(stocks, results);
      if (inputs.detail()) {
        new DetailFiles(inputs.projection()).write(results);
      }
    }
    if (Report.isWanted(results)) {
      ProjectionReport.of(stocks, results).write("figures.pdf", List.of(means, classic));
    }
    return new Outcome(summary(stocks), ProjectionDetails.of(stocks));
  }

  private static List<String> summary(List<StockFindings> stocks) {
    List<String> lines = new ArrayList<>();
    for (StockFindings stock : stocks) {
      var table = new TwoYearTable(stock);
      List<List<String>> rows = new ArrayList<>(List.of(table.header()));
      PRINTED.forEach(
          quantity -> rows.add(table.row(quantity).stream().map(DataTable.Entry::shown).toList()));
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(Words.wrap(stock.name() + ". " + Wording.units(stock.assessed().stock())));
      lines.addAll(Words.columns(rows));
      lines.add(StatusDetermination.overfished(stock).verdict());
      lines.add(StatusDetermination.approaching(stock).verdict());
      Wording.reading(stock.assessed().stock(), stock.projection().conventions())
          .map(Words::wrap)
          .ifPresent(lines::addAll);
    }
    return lines;
  }
}
