package org.catchlimit.core.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.InvalidInput;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Table;
import org.catchlimit.core.table.TableSpec;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Words;

/**
 * The settings that a folder holds, in catchlimit.yaml or on a workbook's sheet.
 *
 * @param shownDefaults the sheet's column Default, in the rows that have no Value
 */
public record SettingsFile(Value.Fields settings, Value.Fields shownDefaults) {
  public static final String NAME = "catchlimit.yaml";
  private static final int MOST_BYTES = 1_000_000;
  private static final Column KEY = Column.required("Setting", "key");
  private static final Column VALUE = Column.required("Value");
  private static final Column DEFAULT = Column.optional("Default");
  private static final SettingsFile NONE = new SettingsFile(Value.Fields.NONE, Value.Fields.NONE);

  /** The settings as a table, for a workbook that holds everything. */
  public static final TableSpec TABLE =
      new TableSpec(
          List.of("catchlimit_settings"),
          List.of(KEY, VALUE, DEFAULT),
          1000,
          Set.of(TableSpec.Trait.LOOSE_ENDS, TableSpec.Trait.WORDS));

  /** None if the folder has no such file, or a problem was reported. */
  public static SettingsFile read(Tables tables, Problems problems) {
    List<String> files =
        tables.folder().files().stream()
            .filter(file -> file.matches(Archive.SETTINGS_FILE))
            .toList();
    Optional<Table> table =
        tables.isInOldCopy(TABLE) ? Optional.empty() : tables.openIfPresent(TABLE, problems);
    List<String> candidates =
        Stream.concat(files.stream(), table.map(Table::name).stream()).toList();
    try {
      if (candidates.size() > 1) {
        throw new InvalidInput(Words.and(candidates) + ": each holds settings. Keep one.");
      }
      StraySettings.warn(tables, candidates, table.isPresent(), problems);
      if (table.isPresent()) {
        return fromTable(table.get(), problems);
      }
      if (!files.isEmpty()) {
        if (tables.folder().size(files.get(0)) == 0) {
          problems.warn(
              files.get(0),
              "it is empty, so it sets nothing. Save or upload it again, or remove it.");
        }
        Value.Fields settings = fromYaml(tables.folder(), files.get(0));
        texts(settings)
            .forEach(text -> tables.folder().warnIfGarbled(files.get(0), text, problems));
        return new SettingsFile(settings, Value.Fields.NONE);
      }
    } catch (InvalidInput fault) {
      problems.include(fault);
    }
    return NONE;
  }

  /** Warns where a value was typed over the default that the sheet shows, and not beside it. */
  public void warnOfChangedDefaults(List<Setting<?>> known, Problems problems) {
    var shown = new Settings(known, List.of(shownDefaults), new Problems());
    for (Setting<?> setting : known) {
      Value value = shownDefaults.fields().get(setting.key());
      if (value != null && !(setting.takes(value) && shown.isDefault(setting))) {
        problems.warnFirst(
            value.place() + ", column Default",
            Problems.quote(value.shown())
                + " is not the default of "
                + setting.key()
                + ", and this column is not read. To use it, type it under Value.");
      }
    }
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
      fields.put(key, inline(key, assignment.substring(equals + 1).strip(), Value.COMMAND_LINE));
    }
    return new Value.Fields(fields, Value.COMMAND_LINE);
  }

  private static Value inline(String key, String text, String place) {
    return text.matches("(?s)\\[.*]|\\{.*}") && !key.equals("stock")
        ? Yaml.parse(text, line -> place)
        : new Value.Text(text, place);
  }

  private static SettingsFile fromTable(Table table, Problems problems) {
    Map<String, Value> fields = new LinkedHashMap<>();
    Map<String, Value> defaults = new LinkedHashMap<>();
    table.forEachRow(
        problems,
        row -> {
          String key = row.text(KEY);
          String value = row.text(VALUE);
          if (value.isEmpty() && !row.text(DEFAULT).isEmpty()) {
            defaults.put(key, new Value.Text(row.text(DEFAULT), row.place()));
          } else if (!value.isEmpty()
              && row.isSound()
              && fields.put(key, inline(key, value, row.place())) != null) {
            problems.error(row.place(KEY), Problems.quote(key) + " is given twice. Keep one.");
          }
        });
    return new SettingsFile(
        new Value.Fields(fields, table.name()), new Value.Fields(defaults, table.name()));
  }

  private static Stream<String> texts(Value value) {
    if (value instanceof Value.Fields map) {
      return map.fields().values().stream().flatMap(SettingsFile::texts);
    }
    return value instanceof Value.Items list
        ? list.items().stream().flatMap(SettingsFile::texts)
        : Stream.of(value.shown());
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
