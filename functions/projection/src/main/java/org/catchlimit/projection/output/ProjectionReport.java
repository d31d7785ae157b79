package org.catchlimit.projection.output;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.contract.Results;
import org.catchlimit.projection.input.Inputs;
import org.catchlimit.projection.model.Alternative;
import org.catchlimit.projection.model.Conventions;
import org.catchlimit.projection.model.Projection;
import org.catchlimit.projection.model.Spread;
import org.catchlimit.projection.model.Stock;
import org.catchlimit.projection.model.Variable;
import org.catchlimit.report.Report;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.Figure;
import org.catchlimit.report.content.Section;

/** The page's sections: the answer first, then each stock, then the method. */
final class ProjectionReport {
  private ProjectionReport() {}

  static Report of(List<StockFindings> stocks, Results results) {
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "ABC, OFL and status",
            stocks.stream().flatMap(stock -> answer(stock, stocks.size() > 1).stream()).toList()));
    for (int index = 0; index < stocks.size(); index++) {
      StockFindings stock = stocks.get(index);
      String prefix = stocks.size() == 1 ? "" : stock.name() + ": ";
      sections.add(
          new Section(prefix + "Alternatives", alternatives(stock, "alternative" + index)));
      List<Block> basis =
          new ArrayList<>(
              List.of(
                  new Block.Paragraph(Wording.recruitment(stock.assessed())),
                  StockTables.constants(stock)));
      if (Report.wantsFigures(results)) {
        basis.addAll(new BasisFigures(stock).all());
      }
      sections.add(new Section(prefix + "Reference points", basis));
    }
    Projection projection = stocks.get(0).projection();
    projection
        .tacSharing()
        .map(sharing -> GroupFigures.of(stocks, sharing))
        .filter(figures -> !figures.isEmpty())
        .ifPresent(figures -> sections.add(new Section("TACs by group", figures)));
    sections.add(method(stocks.get(0).inputs()));
    return new Report("harvest projections", sections, results);
  }

  private static List<Block> answer(StockFindings stock, boolean named) {
    var table = new TwoYearTable(stock);
    StatusDetermination overfished = StatusDetermination.overfished(stock);
    StatusDetermination approaching = StatusDetermination.approaching(stock);
    Stock read = stock.assessed().stock();
    Conventions conventions = stock.projection().conventions();
    List<Block> blocks = new ArrayList<>();
    if (named) {
      blocks.add(new Block.Heading(stock.name()));
    }
    blocks.add(
        new Block.Answer(
            table.gap().orElseGet(() -> limits(table, read))
                + " "
                + overfished.verdict()
                + " "
                + approaching.verdict()));
    Wording.reading(read, conventions)
        .ifPresent(
            text ->
                blocks.add(
                    conventions.recruitFactor(read) == 2
                        ? new Block.Answer(text)
                        : new Block.Paragraph(text)));
    Figure ssb = new PathFigures(stock).band(Variable.SSB, stock.leading());
    blocks.add(
        new Block.Beside(
            List.of(table.table()),
            List.of(
                new Block.Picture(ssb.altText(), ssb.chart().sized(380, 280)),
                new Block.Paragraph(ssb.caption()),
                new Block.Bullets(
                    List.of(
                        overfished.verdict() + " " + overfished.reason(),
                        approaching.verdict() + " " + approaching.reason())))));
    return blocks;
  }

  private static String limits(TwoYearTable table, Stock read) {
    return table.years().stream()
        .map(
            year ->
                "In "
                    + year
                    + " the ABC is "
                    + table.entry(Quantity.ABC, year).shown()
                    + " and the OFL "
                    + table.entry(Quantity.OFL, year).shown()
                    + ".")
        .collect(joining(" ", "", read.divisor() == 1 ? "" : " " + Wording.units(read)));
  }

  private static List<Block> alternatives(StockFindings stock, String menu) {
    var figures = new PathFigures(stock);
    List<Block> blocks = new ArrayList<>();
    for (Variable variable : PathFigures.SHOWN) {
      blocks.add(StockTables.means(stock, variable));
      blocks.add(figures.means(variable));
    }
    for (Spread.Threshold threshold : Spread.Threshold.values()) {
      blocks.add(StockTables.risks(stock, threshold));
    }
    List<Alternative> all = stock.projection().alternatives();
    blocks.add(new Block.Heading("Each alternative, with its uncertainty"));
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    menu,
                    "Alternative",
                    all.stream().map(each -> Wording.alternative(each, stock)).toList(),
                    all.indexOf(stock.leading())))));
    for (Alternative alternative : all) {
      blocks.add(
          new Block.Shown(
              Map.of(menu, all.indexOf(alternative)),
              true,
              Block.Beside.pairs(
                  PathFigures.SHOWN.stream()
                      .map(variable -> figures.band(variable, alternative))
                      .toList())));
    }
    return blocks;
  }

  private static Section method(Inputs inputs) {
    return new Section(
        "Method",
        List.of(
            new Block.Paragraph(
                "This is the Alaska Fisheries Science Center's standard projection for Tier 3 stocks. Numbers by sex and age are carried forward under each alternative, with the same random recruitments for all of them. B100% is mean past recruitment times unfished spawning biomass per recruit. The control rule holds F at its top while female spawning biomass (SSB) is at or above B40%, and lowers it in a straight line below that."),
            new Block.Paragraph(
                "A fixed catch is taken in full, under the alternatives that it binds, unless a simulated stock is too small to yield it. The ABC, the OFL and their F's come from the control rule in every year, whatever is then caught. Bands hold the middle 90% of simulations, and their edges are within 0.1%. They show the uncertainty of future recruitment"
                    + (inputs.projection().initialCv() > 0 ? " and of the starting numbers" : "")
                    + " alone, so the real risks are greater."),
            new Block.Bullets(Wording.understood(inputs))));
  }
}
