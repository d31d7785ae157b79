package org.catchlimit.core.contract;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.table.Tables;

/** One kind of analysis. Runners find it with a ServiceLoader, and know nothing else of it. */
public interface Analysis {
  /** How strongly a folder's files point to an analysis. */
  enum Match {
    NO,
    POSSIBLE,
    CERTAIN
  }

  /** The value of the setting "analysis". */
  String name();

  Match match(Tables tables);

  /** The files that it needs, in words. */
  String needs();

  /** Its settings, beyond the common ones. */
  List<Setting<?>> settings();

  List<Example> examples();

  /** By file name, the notes that stand over a table in an example's workbook. */
  default Map<String, List<String>> notes() {
    return Map.of();
  }

  /**
   * Reads and checks the inputs. It is quick, and gives the same job wherever it runs.
   *
   * @throws InvalidInput with all problems, those reported before the call too
   */
  Job prepare(Tables tables, Settings settings, Problems problems);

  /** Sets finished runs beside the first of them, and returns the lines to print. */
  List<String> compare(List<Member> members, Results results) throws IOException;
}
