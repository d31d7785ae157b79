package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.figures.RiskFigures;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Advice;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;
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
    Study study = findings.study();
    List<Criterion> criteria = study.thresholds().criteria();
    int first = criteria.indexOf(study.thresholds().headlineEscapement());
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Menus(
            List.of(
                new Block.Menu(
                    "criterion", "Risk of", criteria.stream().map(Labels::name).toList(), first),
                new Block.Menu(
                    "status",
                    "Stock status",
                    study.acceptableRisks().stream().map(Labels::status).toList(),
                    0))));
    for (int c = 0; c < criteria.size(); c++) {
      Criterion criterion = criteria.get(c);
      List<Block> parts = new ArrayList<>();
      for (int s = 0; s < study.acceptableRisks().size(); s++) {
        parts.add(
            new Block.Shown(
                Map.of("status", s),
                s == 0,
                List.of(new Block.Answer(answer(criterion, study.acceptableRisks().get(s))))));
      }
      parts.add(
          new Block.Beside(
              List.of(
                  limits(criterion),
                  new Block.Paragraph(Labels.END_HELD),
                  new Block.Paragraph(Labels.START_HELD)),
              List.of(
                  new Block.Picture(
                      figures.bothWaysInWords(criterion),
                      figures.bothWaysChart(criterion).sized(380, 280)))));
      blocks.add(new Block.Shown(Map.of("criterion", c), c == first, parts));
    }
    return new Section("Advice", blocks);
  }

  private String answer(Criterion criterion, AcceptableRisk acceptable) {
    double end = limit(Hold.FINAL, criterion, acceptable).limitQuota();
    double start = limit(Hold.INITIAL, criterion, acceptable).limitQuota();
    String lead =
        "At "
            + Labels.status(acceptable)
            + ", the policy accepts a risk of "
            + Decimals.percent(acceptable.pStar())
            + " of "
            + Labels.name(criterion)
            + ". Quotas up to "
            + Labels.tonnes(Math.min(end, start))
            + " meet it either way. ";
    return end == start
        ? lead.strip()
        : lead
            + (Double.isInfinite(Math.max(end, start))
                ? "Larger ones"
                : "Quotas up to " + Labels.tonnes(Math.max(end, start)))
            + " meet it only if "
            + (end > start ? "end" : "start")
            + " biomass is held.";
  }

  private DataTable limits(Criterion criterion) {
    return new DataTable(
        "",
        "The largest quota within the policy, for "
            + Labels.name(criterion)
            + ", over "
            + Decimals.count(findings.years().size(), "year")
            + ". In brackets, the largest listed quota.",
        List.of("B/Bmsy", "Acceptable risk", Labels.name(Hold.FINAL), Labels.name(Hold.INITIAL)),
        findings.study().acceptableRisks().stream()
            .map(
                acceptable ->
                    List.of(
                        Entry.plain(acceptable.stockStatus()),
                        Entry.text(Decimals.percent(acceptable.pStar())),
                        cell(limit(Hold.FINAL, criterion, acceptable)),
                        cell(limit(Hold.INITIAL, criterion, acceptable))))
            .toList());
  }

  private static Entry cell(Advice advice) {
    return Entry.text(
        Labels.tonnes(advice.limitQuota())
            + " ("
            + (advice.largestListed().isPresent()
                ? Decimals.grouped(advice.largestListed().getAsDouble())
                : "none")
            + ")");
  }

  private Advice limit(Hold hold, Criterion criterion, AcceptableRisk acceptable) {
    return findings.advice(new Question(hold, criterion), acceptable);
  }
}
