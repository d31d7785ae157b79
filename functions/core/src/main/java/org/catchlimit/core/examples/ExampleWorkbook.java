package org.catchlimit.core.examples;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Analysis;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.contract.Example;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.table.Xlsx;
import org.dhatim.fastexcel.Worksheet;

/** An example's tables and settings as one annotated workbook, which runs as it is. */
public final class ExampleWorkbook {
  private static final String NOTE_COLOR = "555555";

  private ExampleWorkbook() {}

  public static byte[] of(Analyses analyses, Example example) throws IOException {
    if (!example.files().stream().allMatch(file -> file.matches("[^/]+\\.(csv|yaml|md|R)"))) {
      throw new InvalidInput(
          "--workbook: the example "
              + example.name()
              + " has files that are not tables. Leave --workbook out.");
    }
    Analysis analysis =
        analyses.all().stream()
            .filter(each -> each.examples().contains(example))
            .findFirst()
            .orElseThrow();
    var folder = new InputFolder(example.load());
    var bytes = new ByteArrayOutputStream();
    Xlsx.write(
        bytes,
        workbook -> {
          Worksheet about = workbook.newWorksheet("About");
          List<String> lines =
              new ArrayList<>(
                  List.of(
                      "Inputs for catchlimit's " + analysis.name() + " analysis",
                      "",
                      "Put in your own figures, save, and run: catchlimit run FOLDER",
                      "Keep the names of the sheets and columns. Lines that start with # are notes, and are not read.",
                      ""));
          Encoding.decode(folder.bytes("SOURCE.md"))
              .lines()
              .map(line -> line.replaceAll("^# |[*`]", ""))
              .forEach(lines::add);
          IntStream.range(0, lines.size()).forEach(row -> about.value(row, 0, lines.get(row)));
          about.style(0, 0).bold().set();
          about.width(0, 110);
          for (String file : example.files()) {
            if (file.endsWith(".csv")) {
              // The embedded examples have no quoted cells.
              fill(
                  workbook.newWorksheet(file.replace(".csv", "")),
                  analysis.notes().getOrDefault(file, List.of()),
                  Encoding.decode(folder.bytes(file))
                      .lines()
                      .map(line -> List.of(line.split(",", -1)))
                      .toList(),
                  14);
            }
          }
          fill(
              workbook.newWorksheet(SettingsFile.TABLE.names().get(0)),
              List.of(
                  "All are optional: an empty Value means the default. Write a list with commas."),
              settings(analysis, folder),
              30);
        });
    return bytes.toByteArray();
  }

  /** A header, and a row for each setting with the example's own value and the default. */
  private static List<List<String>> settings(Analysis analysis, InputFolder folder) {
    List<Setting<?>> known =
        Stream.concat(CommonSettings.ALL.stream(), analysis.settings().stream()).toList();
    Map<String, Object> defaults = new Settings(known, List.of(), new Problems()).all();
    Map<String, Value> given =
        SettingsFile.read(new Tables(folder), new Problems()).settings().fields();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Setting", "Value", "Default"));
    for (String key :
        Stream.concat(known.stream().map(Setting::key), given.keySet().stream())
            .distinct()
            .toList()) {
      Value value = given.get(key);
      String unbracketed = Value.of(defaults.get(key), "").shown().replaceAll("^\\[|]$", "");
      rows.add(List.of(key, value == null ? "" : inCell(value), unbracketed));
    }
    return rows;
  }

  /** Text stands in a cell as it is. A list or a map is read back as YAML. */
  private static String inCell(Value value) {
    return value instanceof Value.Text ? value.shown() : asYaml(value);
  }

  private static String asYaml(Value value) {
    if (value instanceof Value.Items list) {
      return list.items().stream().map(ExampleWorkbook::asYaml).collect(joining(", ", "[", "]"));
    }
    if (value instanceof Value.Fields map) {
      return map.fields().entrySet().stream()
          .map(field -> field.getKey() + ": " + asYaml(field.getValue()))
          .collect(joining(", ", "{", "}"));
    }
    String text = value.shown();
    return text.matches("[\\w.+-]+") ? text : "'" + text.replace("'", "''") + "'";
  }

  private static void fill(
      Worksheet sheet, List<String> notes, List<List<String>> rows, int width) {
    for (int row = 0; row < notes.size(); row++) {
      sheet.value(row, 0, "# " + notes.get(row));
      sheet.style(row, 0).italic().fontColor(NOTE_COLOR).set();
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        String cell = rows.get(row).get(column);
        if (cell.matches("-?\\d+(\\.\\d+)?")) {
          sheet.value(notes.size() + row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
          sheet.value(notes.size() + row, column, cell);
        }
        sheet.width(column, width);
        boolean words =
            sheet.getName().equals(SettingsFile.TABLE.names().get(0))
                || (column == 0 && !rows.get(rows.size() - 1).get(0).matches("\\d.*"));
        var style =
            sheet.style(notes.size() + row, column).horizontalAlignment(words ? "left" : "right");
        (row == 0 ? style.bold().fillColor("DDEBF7") : style).set();
      }
    }

    sheet.freezePane(0, notes.size() + 1);
  }
}
