package org.catchlimit.report;

import java.util.ArrayList;
import java.util.List;
import org.catchlimit.core.contract.Results;
import org.catchlimit.core.settings.Value;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.catchlimit.report.content.Section;

/** The last section of every report: what it was made from. */
final class About {
  private About() {}

  static Section section(Results results) {
    Results.About about = results.about();
    List<Block> blocks = new ArrayList<>();
    List<String> warnings = results.problems().warnings();
    blocks.add(
        new Block.Paragraph(
            "Made by catchlimit "
                + about.version()
                + (warnings.isEmpty() ? ", without warnings." : ", with these warnings:")));
    if (!warnings.isEmpty()) {
      blocks.add(new Block.Bullets(warnings));
    }
    if (!about.settings().isEmpty()) {
      blocks.add(
          new DataTable(
              "Settings",
              "Settings, with defaults filled in.",
              List.of("Setting", "Value"),
              about.settings().entrySet().stream()
                  .map(
                      setting ->
                          List.of(
                              Entry.text(setting.getKey()),
                              Entry.text(Value.of(setting.getValue(), "").shown())))
                  .toList()));
    }
    if (!about.inputs().isEmpty()) {
      blocks.add(
          new DataTable(
              "Input files",
              "Input files.",
              List.of("File", "SHA-256"),
              about.inputs().entrySet().stream()
                  .map(file -> List.of(Entry.text(file.getKey()), Entry.text(file.getValue())))
                  .toList()));
    }
    return new Section("About this run", blocks);
  }
}
