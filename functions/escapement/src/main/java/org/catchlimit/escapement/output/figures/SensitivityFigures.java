package org.catchlimit.escapement.output.figures;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.output.words.GridCautions;
import org.catchlimit.escapement.output.words.GridCheckWording;
import org.catchlimit.escapement.result.Diagnostics;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.escapement.result.Study;
import org.catchlimit.report.content.Block;

/** The grid check in words, and tornado charts at the lowest stock status that allows any risk. */
public final class SensitivityFigures {
  private SensitivityFigures() {}

  public static List<Block> of(Findings findings, Diagnostics diagnostics) {
    Study study = findings.study();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(new GridCheckWording(study, diagnostics.grids()).paragraph()));
    List<String> cautions = GridCautions.of(diagnostics.verdicts());
    if (!cautions.isEmpty()) {
      blocks.add(new Block.Bullets(cautions));
    }
    if (!diagnostics.sensitivity().isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "The longer a bar, the more the advice would move if that thing were known. sensitivity.csv has every case, at every stock status."));
      AcceptableRisk acceptable = Charts.drawnFor(study.acceptableRisks());
      study
          .headlineQuestions()
          .forEach(
              question ->
                  blocks.add(new Tornado(findings, diagnostics, question, acceptable).figure()));
    }
    return blocks;
  }
}
