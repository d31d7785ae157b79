package org.catchlimit.core.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Words;

/** Reads settings from where users put them: catchlimit.yaml, a workbook's sheet, or --set. */
public final class SettingsFile {
  public static final String NAME = "catchlimit.yaml";
  private static final int MOST_BYTES = 1_000_000;
  private static final Column KEY = Column.required("Setting", "key");
  private static final Column VALUE = Column.required("Value");

  /** The settings as a table, for a workbook that holds everything. */
  public static final TableSpec TABLE =
      new TableSpec(
          List.of("catchlimit_settings"),
          List.of(KEY, VALUE),
          1000,
          Set.of(TableSpec.Trait.LOOSE_ENDS));

  private SettingsFile() {}

  /** The folder's own settings; none if it has no file, or a problem was reported. */
  public static Value.Fields read(Tables tables, Problems problems) {
    List<String> files =
        tables.folder().files().stream()
            .filter(file -> file.matches("(?i)catchlimit(\\.ya?ml)+(\\.txt)?"))
            .toList();
    Optional<Table> table = tables.openIfPresent(TABLE, problems);
    List<String> candidates =
        Stream.concat(files.stream(), table.map(Table::name).stream()).toList();
    try {
      if (candidates.size() > 1) {
        throw new InvalidInput(Words.and(candidates) + ": each holds settings. Keep one.");
      }
      if (table.isPresent()) {
        return fromTable(table.get(), problems);
      }
      if (!files.isEmpty()) {
        return fromYaml(tables.folder(), files.get(0));
      }
      for (String file : tables.folder().files()) {
        if (file.matches("(?is).*\\.ya?ml")
            && tables.folder().size(file) <= MOST_BYTES
            && tables.folder().bytes(file).length > 0) {
          problems.warn(file, "this is not read. If it holds settings, name it " + NAME + ".");
        }
      }
    } catch (InvalidInput fault) {
      problems.include(fault);
    }
    return Value.Fields.NONE;
  }

  /** Settings from KEY=VALUE words. A later one replaces an earlier one. */
  public static Value.Fields fromAssignments(List<String> assignments) {
    Map<String, Value> fields = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InvalidInput(
            "--set: found "
                + Problems.quote(assignment)
                + "; expected KEY=VALUE, as in --set seasonWeeks=22.");
      }
      String key = assignment.substring(0, equals).strip();
      fields.put(key, inline(key, assignment.substring(equals + 1).strip(), "--set"));
    }
    return new Value.Fields(fields, "--set");
  }

  private static Value inline(String key, String text, String place) {
    return text.matches("(?s)\\[.*]|\\{.*}") && !key.equals("stock")
        ? Yaml.parse(text, line -> place)
        : new Value.Text(text, place);
  }

  private static Value.Fields fromTable(Table table, Problems problems) {
    Map<String, Value> fields = new LinkedHashMap<>();
    table.forEachRow(
        problems,
        row -> {
          String key = row.text(KEY);
          if (!row.text(VALUE).isEmpty()
              && fields.put(key, inline(key, row.text(VALUE), row.place())) != null) {
            row.refuse(KEY, "each setting once");
          }
        });
    return new Value.Fields(fields, table.name());
  }

  private static Value.Fields fromYaml(InputFolder folder, String file) {
    if (folder.size(file) > MOST_BYTES) {
      throw new InvalidInput(
          file + ": the file is over the limit of 1 MB. Use sweep for long lists of scenarios.");
    }
    // Text pasted from a web page or Word brings its non-breaking spaces.
    Value value =
        Yaml.parse(
            Encoding.decode(folder.bytes(file)).replace('\u00A0', ' '),
            line -> file + " line " + line);
    if (value instanceof Value.Fields fields) {
      return fields;
    }
    if (value.shown().isEmpty()) {
      return Value.Fields.NONE;
    }
    throw new InvalidInput(
        value.place()
            + ": found "
            + Problems.quote(value.shown())
            + "; expected lines of \"key: value\", with a space after the colon.");
  }
}
