package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LeftOutWording;
import org.catchlimit.escapement.output.words.Understood;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;

/** What a run prints. */
final class Summary {
  private Summary() {}

  static List<String> advice(Findings findings, String stock) {
    Study study = findings.study();
    List<String> lines =
        new ArrayList<>(
            Words.wrap(
                stock
                    + ": the largest quota whose risk, averaged over "
                    + Decimals.count(study.seasons().size(), "year")
                    + ", is within the Council's risk policy."));
    for (Criterion criterion : study.thresholds().headline()) {
      lines.add("");
      lines.add(
          criterion.onEscapement()
              ? "By the risk that less than "
                  + Decimals.percent(criterion.threshold())
                  + " of the spawners escape the fishery:"
              : "By the risk that fishing mortality is over "
                  + Decimals.plain(criterion.threshold())
                  + " times natural mortality:");
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          List.of(
              "Stock status",
              "Acceptable risk",
              Labels.name(Hold.FINAL),
              Labels.name(Hold.INITIAL)));
      for (AcceptableRisk acceptable : study.acceptableRisks()) {
        rows.add(
            List.of(
                Labels.status(acceptable),
                Decimals.percent(acceptable.pStar()),
                Labels.tonnes(findings.limit(new Question(Hold.FINAL, criterion), acceptable)),
                Labels.tonnes(findings.limit(new Question(Hold.INITIAL, criterion), acceptable))));
      }
      lines.addAll(Words.columns(rows));
    }
    lines.add("");
    Stream.of(
            Labels.END_HELD,
            Labels.START_HELD,
            "",
            Understood.skipped(study) + " " + LeftOutWording.sentence(findings))
        .forEach(paragraph -> lines.addAll(Words.wrap(paragraph.strip())));
    return lines;
  }
}
