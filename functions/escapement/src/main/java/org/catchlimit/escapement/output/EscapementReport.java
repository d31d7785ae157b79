package org.catchlimit.escapement.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.output.figures.DecisionFigures;
import org.catchlimit.escapement.output.figures.HistoryFigures;
import org.catchlimit.escapement.output.figures.LastYearFigures;
import org.catchlimit.escapement.output.figures.PolicyFigure;
import org.catchlimit.escapement.output.figures.PooledEscapementFigure;
import org.catchlimit.escapement.output.figures.RiskFigures;
import org.catchlimit.escapement.output.figures.SensitivityFigures;
import org.catchlimit.escapement.output.figures.SpringRatioFigure;
import org.catchlimit.escapement.output.figures.YearFigures;
import org.catchlimit.escapement.output.tables.ResultTables;
import org.catchlimit.escapement.result.FigureValues;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.YearFindings;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Section;

/**
 * Puts the report together: the answer, what it rests on, and the long tables last. Users cite
 * figures and tables by number, so the order of each is fixed.
 */
final class EscapementReport {
  private EscapementReport() {}

  static List<Section> sections(RunResult found, List<Block> note, Workers workers)
      throws IOException {
    Findings findings = found.findings();
    var risks = new RiskFigures(findings);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new AdviceSection(found, risks, note).section(),
                new QuestionsSection(found).section(),
                method(findings)));
    if (found.figureValues().isPresent()) {
      FigureValues values = found.figureValues().get();
      var history = new HistoryFigures(findings);
      var last = new LastYearFigures(findings);
      List<Block> further =
          new ArrayList<>(
              List.of(
                  last.againstF(),
                  SpringRatioFigure.of(values.springRatio()),
                  PooledEscapementFigure.of(findings.study(), values.pooledEscapement())));
      findings
          .study()
          .thresholds()
          .headline()
          .forEach(criterion -> further.add(risks.bothWays(criterion)));
      further.add(PolicyFigure.of(findings.study().acceptableRisks()));
      sections.addAll(
          List.of(
              eachYear(findings, values, workers),
              new Section("Over the years", history.all()),
              new Section("Risk", risks.classic()),
              folded(
                  "The last year",
                  "A closer look at "
                      + findings.lastYear().year()
                      + ", and at how much depends on natural mortality.",
                  "Figures for " + findings.lastYear().year(),
                  last.classic(values.byMortality())),
              new Section("Further figures", further)));
      found
          .diagnostics()
          .ifPresent(
              checks ->
                  sections.add(
                      new Section("How far to trust it", SensitivityFigures.of(findings, checks))));
      sections.add(new Section("Figures for the decision", new DecisionFigures(found).all()));
    }
    sections.add(new TablesSection(findings).section());
    return sections;
  }

  /** A section of figures that few readers need: a sentence on what they show, and then a fold. */
  private static Section folded(String title, String sentence, String summary, List<Block> blocks) {
    return new Section(
        title, List.of(new Block.Paragraph(sentence), new Block.Folded(summary, blocks)));
  }

  private static Section eachYear(Findings findings, FigureValues values, Workers workers)
      throws IOException {
    List<YearFindings> years = findings.years();
    List<Block> blocks =
        new ArrayList<>(
            List.of(
                new Block.Menus(
                    List.of(
                        new Block.Menu(
                            "year",
                            "Year",
                            years.stream().map(year -> String.valueOf(year.year())).toList(),
                            years.size() - 1)))));
    workers.inOrder(
        "Yearly figures",
        years.size(),
        i ->
            new Block.Shown(
                Map.of("year", i),
                true,
                YearFigures.of(findings.study(), values.contours(), years.get(i))),
        blocks::add);
    return folded(
        "Each year",
        "What the catch that was taken did to the stock, and how much that depends on catchability and availability.",
        "Seven figures for each year",
        blocks);
  }

  private static Section method(Findings findings) {
    Assumptions assumptions = findings.study().assumptions();
    List<Block> paragraphs =
        Stream.of(
                "The method is P. J. Rago's, for the Mid-Atlantic Fishery Management Council. A realization is one combination of catchability q, availability v, natural mortality M and the fall survey's value I. This run has "
                    + Decimals.grouped(assumptions.realizations())
                    + " for each year, "
                    + (assumptions.isWeighted()
                        ? "weighted by the correlations in the settings."
                        : "all equally likely."),
                "The biomass at the end of the "
                    + Decimals.plain(assumptions.seasonWeeks())
                    + "-week season is Bend = I / (q v). With Z = F + M, fishing mortality F solves F/Z × (exp(Z) − 1) = catch / Bend. "
                    + "The starting biomass is B0 = Bend × exp(Z). Escapement, the share of spawners left beside those there would be without fishing, is exp(−F).",
                "For a quota, F is found again with either Bend or B0 held. A risk is the share of realizations past a threshold, and a quota's risk is the mean of its yearly risks. "
                    + (findings.study().acceptableRisks().get(0).stockStatus().isPresent()
                        ? "The Council's policy sets the highest acceptable risk P* from the stock's status, B/Bmsy, which this analysis does not estimate."
                        : "The highest acceptable risk P* was given directly."))
            .<Block>map(Block.Paragraph::new)
            .toList();
    List<DataTable> inputs = new ResultTables(findings).inputs();
    List<Block> data =
        List.of(
            new Block.Folded("Catch and surveys by year", List.of(inputs.get(0))), inputs.get(1));
    return new Section("Method", List.of(new Block.Beside(paragraphs, data)));
  }
}
