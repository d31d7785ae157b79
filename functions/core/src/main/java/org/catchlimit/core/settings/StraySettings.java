package org.catchlimit.core.settings;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchlimit.core.input.Archive;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.table.Column;
import org.catchlimit.core.table.Tables;
import org.catchlimit.core.text.Words;

/** Warns of files and sheets that look like settings, but are not where settings are read from. */
final class StraySettings {
  private static final Pattern COULD_BE_SETTINGS =
      Pattern.compile(
          "(?is)([^.].*?)((\\.(ya?ml|yam|txt|json|toml|ini|cfg|conf|csv|tsv|rtf|docx?))*)");
  private static final Pattern YAML = Pattern.compile("(?is).*\\.ya?ml");

  private StraySettings() {}

  /** The places that settings are read from are given: one, or none. */
  static void warn(Tables tables, List<String> read, boolean fromTable, Problems problems) {
    InputFolder folder = tables.folder();
    for (String file : folder.files()) {
      boolean likely =
          isNamedLikeSettings(file) || (read.isEmpty() && YAML.matcher(file).matches());
      if (likely && !read.contains(file) && folder.size(file) > 0) {
        folder.passOver(file);
        problems.warnFirst(file, "this is not read. " + cure(read, "name it " + SettingsFile.NAME));
      }
    }
    for (String sheet : tables.otherSheetsLike(SettingsFile.TABLE, fromTable)) {
      problems.warnFirst(
          sheet,
          "this is not read. "
              + cure(read, "name the sheet catchlimit_settings, in a workbook saved as .xlsx"));
    }
    for (String file : folder.filesIn(Archive.BESIDE)) {
      folder.passOver(Archive.BESIDE + "/" + file);
      problems.warnFirst(
          file,
          "this lies beside the file that was given, and is not read. "
              + cure(read, "give the folder that holds both"));
    }
  }

  private static String cure(List<String> read, String ifThereAreNone) {
    return "If it holds settings for this run, "
        + (read.isEmpty() ? ifThereAreNone : "move them to " + read.get(0))
        + ".";
  }

  private static boolean isNamedLikeSettings(String file) {
    Matcher parts = COULD_BE_SETTINGS.matcher(file);
    if (!parts.matches() || parts.group(2).isEmpty()) {
      return false;
    }
    String name = Column.folded(parts.group(1));
    // A table of the user's own may well be called catch_limits.csv.
    boolean isTable = parts.group(2).matches("(?i)\\.([ct]sv|rtf|docx?)");
    return name.matches("(catchlimit)?(settings?|config(uration)?)(\\W.*|\\d*|copy)")
        || (!isTable && Words.isNear(name, "catchlimit"));
  }
}
