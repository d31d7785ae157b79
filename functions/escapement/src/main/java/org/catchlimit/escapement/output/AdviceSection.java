package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.model.RiskPolicy;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.catchlimit.report.content.Section;

/**
 * The top of the page: which quotas meet the risk policy, for the threshold and status that the
 * reader picks.
 */
record AdviceSection(Findings findings, RiskFigures figures) {
  Section section() {
    Inputs inputs = findings.inputs();
    List<Criterion> criteria = inputs.thresholds().criteria();
    int first = criteria.indexOf(inputs.thresholds().headline().get(0));
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    "criterion",
                    "Risk of",
                    criteria.stream().map(Criterion::label).toList(),
                    first),
                new Block.Menu(
                    "status",
                    "Stock status",
                    inputs.stockStatus().stream()
                        .map(status -> "B/Bmsy " + Decimals.plain(status))
                        .toList(),
                    0))));
    for (int c = 0; c < criteria.size(); c++) {
      Criterion criterion = criteria.get(c);
      List<Block> parts = new ArrayList<>();
      for (int s = 0; s < inputs.stockStatus().size(); s++) {
        parts.add(
            new Block.Shown(
                Map.of("status", s),
                s == 0,
                List.of(new Block.Answer(answer(criterion, inputs.stockStatus().get(s))))));
      }
      parts.add(
          new Block.Beside(
              List.of(
                  limits(criterion),
                  new Block.Paragraph(Summary.END_HELD),
                  new Block.Paragraph(Summary.START_HELD)),
              List.of(
                  new Block.Picture(
                      figures.bothWaysInWords(criterion),
                      figures.bothWaysChart(criterion).sized(380, 280)))));
      blocks.add(new Block.Shown(Map.of("criterion", c), c == first, parts));
    }
    return new Section("Advice", blocks);
  }

  private String answer(Criterion criterion, double status) {
    double end = limit(Hold.FINAL, criterion, status).limitQuota();
    double start = limit(Hold.INITIAL, criterion, status).limitQuota();
    String lead =
        "At B/Bmsy "
            + Decimals.plain(status)
            + ", the policy accepts a risk of "
            + Decimals.percent(RiskPolicy.pStar(status))
            + " of "
            + criterion.label()
            + ". Quotas up to "
            + Summary.tonnes(Math.min(end, start))
            + " meet it either way. ";
    return end == start
        ? lead.strip()
        : lead
            + (Double.isInfinite(Math.max(end, start))
                ? "Larger ones"
                : "Quotas up to " + Summary.tonnes(Math.max(end, start)))
            + " meet it only if "
            + (end > start ? "end" : "start")
            + " biomass is held.";
  }

  private DataTable limits(Criterion criterion) {
    return new DataTable(
        "",
        "The largest quota within the policy, for "
            + criterion.label()
            + ", over "
            + Decimals.count(findings.years().size(), "year")
            + ". In brackets, the largest listed quota.",
        List.of("B/Bmsy", "Acceptable risk", Hold.FINAL.label(), Hold.INITIAL.label()),
        findings.inputs().stockStatus().stream()
            .map(
                status ->
                    List.of(
                        Entry.plain(status),
                        Entry.text(Decimals.percent(RiskPolicy.pStar(status))),
                        cell(limit(Hold.FINAL, criterion, status)),
                        cell(limit(Hold.INITIAL, criterion, status))))
            .toList());
  }

  private static Entry cell(Advice advice) {
    return Entry.text(
        Summary.tonnes(advice.limitQuota())
            + " ("
            + (advice.largestListed().isPresent()
                ? Decimals.grouped(advice.largestListed().getAsDouble())
                : "none")
            + ")");
  }

  private Advice limit(Hold hold, Criterion criterion, double status) {
    return findings.advice(new Question(hold, criterion), status);
  }
}
