package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.catchlimit.escapement.input.Inputs;
import org.catchlimit.escapement.model.Question;
import org.catchlimit.report.content.Block;

/** The grid check in words, and tornado charts at the lowest stock status that allows any risk. */
final class SensitivityFigures {
  private SensitivityFigures() {}

  static List<Block> of(Findings findings, Diagnostics diagnostics) {
    Inputs inputs = findings.inputs();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(new GridCheckWording(findings, diagnostics.checks()).paragraph()));
    List<String> cautions = findings.derived().cautionsOnChecks();
    if (!cautions.isEmpty()) {
      blocks.add(new Block.Bullets(cautions));
    }
    if (!diagnostics.cases().isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "The longer a bar, the more the advice would move if that thing were known. sensitivity.csv has every case, at every stock status."));
      int status =
          IntStream.range(0, inputs.pStars().size())
              .filter(i -> inputs.pStars().get(i) > 0)
              .findFirst()
              .orElse(0);
      Question.bothWays(inputs.thresholds().headline())
          .forEach(
              question ->
                  blocks.add(new Tornado(findings, diagnostics, question, status).figure()));
    }
    return blocks;
  }
}
