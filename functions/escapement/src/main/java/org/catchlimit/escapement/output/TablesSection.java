package org.catchlimit.escapement.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.catchlimit.escapement.model.AcceptableRisk;
import org.catchlimit.escapement.output.tables.ResultTables;
import org.catchlimit.escapement.output.words.JointWording;
import org.catchlimit.escapement.output.words.Labels;
import org.catchlimit.escapement.result.Findings;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.Section;

/** The long tables, folded. Users cite them by number, so their order is fixed. */
final class TablesSection {
  private static final String TABLE_MENU = "table";

  private final ResultTables tables;
  private final List<AcceptableRisk> acceptableRisks;

  TablesSection(Findings findings) {
    tables = new ResultTables(findings);
    acceptableRisks = findings.study().acceptableRisks();
  }

  Section section() {
    return new Section(
        "Tables",
        List.of(
            new Block.Folded(
                "Biomass, fishing mortality and escapement in each year",
                Block.Beside.pairs(tables.percentiles())),
            new Block.Folded("Every quota in every year", quotaByYear()),
            new Block.Folded(
                "Risks in each year, for the observed catch",
                risks("", tables.kinds().stream().map(tables::observedRisks).toList())),
            new Block.Folded("Risks of each quota, over all years", meanRisks()),
            new Block.Folded("The limit at every threshold", List.of(tables.advice()))));
  }

  private List<Block> quotaByYear() {
    List<DataTable> wide = tables.quotaByYear();
    List<String> subjects =
        wide.stream()
            .map(table -> table.caption().substring(0, table.caption().indexOf(',')))
            .toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Menus(List.of(new Block.Menu(TABLE_MENU, "Table of", subjects, 0))));
    for (int i = 0; i < wide.size(); i++) {
      blocks.add(new Block.Shown(Map.of(TABLE_MENU, i), true, List.of(wide.get(i))));
    }
    return blocks;
  }

  private List<Block> meanRisks() {
    return risks(
        acceptableRisks.size() > 1
            ? " Marked cells follow the choice of “"
                + Labels.statusHeading(acceptableRisks)
                + "” at the top of the page."
            : "",
        tables.kinds().stream()
            .map(
                kind ->
                    new Block.Versions(
                        AdviceSection.STATUS_MENU,
                        acceptableRisks.stream()
                            .map(acceptable -> tables.meanRisks(kind, acceptable))
                            .toList()))
            .toList());
  }

  /** The tables of escapement and of F/M, and then the joint ones. */
  private static List<Block> risks(String note, List<? extends Block> byKind) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph("Risks and escapement are shares here: 0.35 is 35%." + note));
    blocks.addAll(Block.Beside.pairs(byKind.subList(0, 2)));
    blocks.add(
        new Block.Paragraph(
            "A joint risk is the chance of breaking both thresholds at once. "
                + JointWording.PUBLISHED));
    blocks.addAll(Block.Beside.pairs(byKind.subList(2, byKind.size())));
    return blocks;
  }
}
