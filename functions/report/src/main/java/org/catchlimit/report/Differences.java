package org.catchlimit.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;

/**
 * The parts that every comparison page has: which runs failed, and how the others differ from the
 * first.
 */
public final class Differences {
  private static final int MOST_LISTED = 300;

  private Differences() {}

  /** Says which scenarios failed and why; nothing if none did. */
  public static List<Block> failures(List<Member> members) {
    List<Member> failed = members.stream().filter(member -> !member.finished()).toList();
    return failed.isEmpty()
        ? List.of()
        : List.of(
            new Block.Answer(
                failed.size()
                    + " of "
                    + Decimals.count(members.size(), "scenario")
                    + " failed, and "
                    + (failed.size() == 1 ? "is" : "are")
                    + " not compared."
                    + (members.get(0).finished() ? "" : " The first that finished is the baseline.")
                    + (failed.size() > MOST_LISTED ? " manifest.json lists them all." : "")),
            new Block.Bullets(
                failed.stream()
                    .limit(MOST_LISTED)
                    .map(member -> member.name() + " failed: " + member.failure())
                    .toList()));
  }

  /** {@link #fromFirst(List, List)}, for an analysis whose every setting may change results. */
  public static List<Block> fromFirst(List<Member> members) {
    return fromFirst(members, List.of());
  }

  /**
   * The settings, input files and program versions that differ from the first finished run's.
   *
   * @param settings the analysis's own; those that say they change no result are left out
   */
  public static List<Block> fromFirst(List<Member> members, List<Setting<?>> settings) {
    Set<String> leftOut = keysThatChangeNoNumber(settings);
    List<Member> finished = members.stream().filter(Member::finished).toList();
    Map<String, String> base = factsByLabel(finished.get(0).manifest());
    List<List<Entry>> rows = new ArrayList<>();
    for (Member member : finished.subList(1, Math.min(MOST_LISTED, finished.size()))) {
      Map<String, String> other = factsByLabel(member.manifest());
      Set<String> labels = new LinkedHashSet<>(base.keySet());
      labels.addAll(other.keySet());
      labels.removeAll(leftOut);
      for (String label : labels) {
        if (!Objects.equals(base.get(label), other.get(label))) {
          rows.add(
              List.of(
                  Entry.text(member.name()),
                  Entry.text(label),
                  Entry.text(base.getOrDefault(label, "none")),
                  Entry.text(other.getOrDefault(label, "none"))));
        }
      }
    }
    String first = finished.get(0).name();
    return List.of(
        rows.isEmpty()
            ? new Block.Paragraph("No setting or input file differs from those of " + first + ".")
            : new DataTable(
                "Differences",
                "Settings and input files that differ from those of "
                    + first
                    + (finished.size() > MOST_LISTED
                        ? ", for the first " + MOST_LISTED + " runs."
                        : "."),
                List.of("Run", "What", "In " + first, "In this run"),
                rows));
  }

  /** These may differ between a laptop's results and stored ones of the same run. */
  private static Set<String> keysThatChangeNoNumber(List<Setting<?>> settings) {
    Set<String> keys = new HashSet<>();
    keys.add(CommonSettings.OUTPUTS.key());
    for (Setting<?> setting : settings) {
      if (!setting.changesResults()) {
        keys.add(setting.key());
      }
    }
    return keys;
  }

  /** What a run was made from, in the words of the table. */
  private static Map<String, String> factsByLabel(Manifest manifest) {
    Map<String, String> facts = new LinkedHashMap<>();
    manifest.inputs().forEach((file, hash) -> facts.put(file, "SHA-256 " + hash.substring(0, 8)));
    manifest.settings().forEach((key, value) -> facts.put(key, Value.of(value, "").shown()));
    facts.put("catchlimit version", manifest.version());
    return facts;
  }
}
