package org.catchlimit.projection.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.input.Encoding;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.Value;
import org.catchlimit.projection.model.Conventions;
import org.catchlimit.projection.model.Dialect;

/** Settles each convention: by its setting, or else by options.txt, or else by the dialect. */
final class Switches {
  private static final String OPTIONS = "options.txt";

  private final Settings settings;
  private final Settings options;

  private Switches(Settings settings, Settings options) {
    this.settings = settings;
    this.options = options;
  }

  static Conventions read(
      InputFolder folder, Dialect dialect, Settings settings, Problems problems) {
    var switches =
        new Switches(
            settings,
            new Settings(
                ProjectionSettings.SWITCHES, List.of(options(folder, problems)), problems));
    boolean late = dialect.isAtLeast(Dialect.C);
    return new Conventions(
        dialect,
        switches.settle(
            ProjectionSettings.RECRUITS,
            late ? Conventions.Recruits.PER_SEX : Conventions.Recruits.TOTAL),
        switches.settle(
            ProjectionSettings.FIXED,
            dialect == Dialect.C ? Conventions.Fixed.AUTHOR : Conventions.Fixed.ALL),
        switches.isOn(ProjectionSettings.CAP4, dialect == Dialect.B || dialect == Dialect.C),
        switches.isOn(ProjectionSettings.OY_CAP, late),
        switches.settle(ProjectionSettings.CV, Conventions.Cv.ORIGINAL),
        switches.settle(ProjectionSettings.LOGNORMAL, Conventions.Lognormal.MEDIAN));
  }

  private <T> T settle(Setting<T> setting, T byDialect) {
    return settings.getOrAddToRunId(setting, options.find(setting).orElse(byDialect));
  }

  private boolean isOn(Setting<ProjectionSettings.Toggle> setting, boolean byDialect) {
    return settle(setting, byDialect ? ProjectionSettings.Toggle.YES : ProjectionSettings.Toggle.NO)
        == ProjectionSettings.Toggle.YES;
  }

  private static Value.Fields options(InputFolder folder, Problems problems) {
    Map<String, Value> fields = new LinkedHashMap<>();
    folder
        .find(OPTIONS)
        .ifPresent(
            key -> {
              var in = new Tokens(key, Encoding.decode(folder.bytes(key)));
              while (in.left() > 0) {
                String word = in.word("a switch");
                String[] parts = word.split("=", -1);
                if (parts.length != 2) {
                  problems.error(
                      in.place(),
                      "found "
                          + Problems.quote(word)
                          + "; expected name=value without spaces, such as cap4=yes.");
                } else if (fields.put(
                        ProjectionSettings.PREFIX + parts[0], new Value.Text(parts[1], in.place()))
                    != null) {
                  problems.error(
                      in.place(), Problems.quote(parts[0]) + " is given twice. Keep one.");
                }
              }
            });
    return new Value.Fields(fields, OPTIONS);
  }
}
