package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.model.Criterion;
import org.catchlimit.escapement.model.Hold;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.output.words.LeftOutWording;
import org.catchlimit.escapement.output.words.LimitWording;
import org.catchlimit.escapement.output.words.RangeWording;
import org.catchlimit.escapement.output.words.Understood;
import org.catchlimit.escapement.output.words.Verdicts;
import org.catchlimit.escapement.result.RunResult;
import org.catchlimit.escapement.result.Study;

/** What a run prints. With the usual settings it fits a screen of 24 lines. */
final class Summary {
  private static final int MOST_ROWS = 3;

  private Summary() {}

  static List<String> of(RunResult run, String stock) {
    Study study = run.study();
    var verdicts = new Verdicts(run, study.acceptableRisks().get(0));
    Criterion escapement = study.thresholds().headlineEscapement();
    List<String> lines =
        new ArrayList<>(
            Words.wrap(
                stock
                    + ": catch limit (ABC) from "
                    + Decimals.count(study.seasons().size(), "year")
                    + " of data"));
    for (String paragraph :
        List.of(
            String.join(" ", verdicts.limit(escapement), verdicts.limitOnFOverM(), caveats(run)),
            verdicts.currentQuota(),
            verdicts.otherWay(escapement))) {
      if (!paragraph.isEmpty()) {
        lines.addAll(Words.wrap(paragraph));
        lines.add("");
      }
    }
    List<List<String>> table = table(run);
    lines.addAll(Words.columns(table));
    int more = study.acceptableRisks().size() - MOST_ROWS;
    String notes =
        (LimitWording.note(table)
                + (more > 0 ? " quota_advice.csv has " + more + " more." : "")
                + " "
                + Understood.skipped(study)
                + " "
                + LeftOutWording.ifAny(run.findings()))
            .replaceAll(" +", " ")
            .strip();
    if (!notes.isEmpty()) {
      lines.addAll(Words.wrap(notes));
    }
    return lines;
  }

  private static String caveats(RunResult run) {
    String candidates = "The thresholds are candidates only.";
    if (!run.decision().firmness().isEmpty()) {
      return "Ranges are for which years happen to be in the record. " + candidates;
    }
    return run.study().hasYearsToResample()
        ? candidates
        : RangeWording.tooFewYears(run.study()) + " " + candidates;
  }

  private static List<List<String>> table(RunResult run) {
    Study study = run.study();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("", "", "Escapement,", "Escapement,", "F/M,", "F/M,"));
    rows.add(
        List.of(
            Labels.statusHeading(study.acceptableRisks()),
            "Risk",
            "same end",
            "same start",
            "same end",
            "same start"));
    for (AcceptableRisk acceptable : study.acceptableRisks().stream().limit(MOST_ROWS).toList()) {
      List<String> row =
          new ArrayList<>(List.of(Labels.status(acceptable), Decimals.percent(acceptable.pStar())));
      for (Criterion criterion : study.thresholds().headline()) {
        for (Hold hold : Hold.values()) {
          row.add(
              LimitWording.cell(
                  run.findings().limit(new Question(hold, criterion), acceptable),
                  study.evidence()));
        }
      }
      rows.add(row);
    }
    return rows;
  }
}
