package org.catchlimit.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.catchlimit.core.contract.CommonSettings;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.contract.Member;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;
import org.catchlimit.core.text.Decimals;
import org.catchlimit.core.text.Words;
import org.catchlimit.report.content.Block;
import org.catchlimit.report.content.DataTable;
import org.catchlimit.report.content.DataTable.Entry;
import org.jspecify.annotations.Nullable;

/**
 * The parts that every comparison page has: which runs failed, what their authors say of the
 * others, and how those differ from the first.
 */
public final class Differences {
  private static final int MOST_LISTED = 300;
  private static final Map<String, String> COMMON_MEANINGS =
      Map.of(CommonSettings.DECIMAL_MARK.key(), "Decimal mark of the input files");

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

  /** The finished runs' notes, each after the names of those that have it. */
  public static List<Block> notes(List<Member> members) {
    List<Member> finished = members.stream().filter(Member::finished).toList();
    List<Member> listed = finished.subList(0, Math.min(MOST_LISTED, finished.size()));
    Map<String, List<String>> namesByNote = new LinkedHashMap<>();
    for (Member member : listed) {
      namesByNote
          .computeIfAbsent(member.manifest().note(), note -> new ArrayList<>())
          .add(member.name());
    }
    boolean sharedByAll = namesByNote.size() == 1 && listed.size() == finished.size();
    namesByNote.remove("");
    if (namesByNote.isEmpty()) {
      return List.of();
    }
    if (sharedByAll) {
      return List.of(new Block.Paragraph(namesByNote.keySet().iterator().next()));
    }
    List<String> items = new ArrayList<>();
    namesByNote.forEach((note, names) -> items.add(Words.and(names) + ": " + note));
    return List.of(new Block.Bullets(items));
  }

  /**
   * What differs from the first finished run: assumptions first, and then the rest.
   *
   * @param settings the analysis's own; those that say they change no result are left out
   * @param meanings by key, what a setting is in a reader's words
   */
  public static List<Block> fromFirst(
      List<Member> members, List<Setting<?>> settings, Map<String, String> meanings) {
    List<Member> finished = members.stream().filter(Member::finished).toList();
    String first = finished.get(0).name();
    Manifest base = finished.get(0).manifest();
    Set<String> leftOut = keysThatChangeNoNumber(settings);
    List<List<Entry>> rows = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Member member : finished.subList(1, Math.min(MOST_LISTED, finished.size()))) {
      Manifest own = member.manifest();
      for (String key : differing(base.settings(), own.settings())) {
        if (!leftOut.contains(key)) {
          String meaning = meanings.getOrDefault(key, COMMON_MEANINGS.getOrDefault(key, key));
          rows.add(
              Stream.of(
                      member.name(),
                      meaning,
                      inWords(base.settings().get(key)),
                      inWords(own.settings().get(key)),
                      key)
                  .map(Entry::text)
                  .toList());
        }
      }
      otherChanges(base, own).forEach(change -> others.add(member.name() + " " + change + "."));
    }
    String scope =
        finished.size() > MOST_LISTED ? ", for the first " + MOST_LISTED + " runs." : ".";
    List<Block> blocks = new ArrayList<>();
    if (rows.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              (others.isEmpty() ? "No assumption or input file" : "No assumption")
                  + " differs from those of "
                  + first
                  + scope));
    } else {
      blocks.add(
          new DataTable(
              "Differences",
              "Assumptions that differ from those of " + first + scope,
              List.of("Run", "What", "In " + first, "In this run", "Setting"),
              rows));
    }
    if (!others.isEmpty()) {
      blocks.add(new Block.Bullets(others));
    }
    return blocks;
  }

  /** Words for the reader, and what may differ between a laptop's results and stored ones. */
  private static Set<String> keysThatChangeNoNumber(List<Setting<?>> settings) {
    Set<String> keys = new HashSet<>();
    keys.add(CommonSettings.OUTPUTS.key());
    keys.add(CommonSettings.STOCK.key());
    keys.add(CommonSettings.NOTE.key());
    for (Setting<?> setting : settings) {
      if (!setting.changesResults()) {
        keys.add(setting.key());
      }
    }
    return keys;
  }

  /** How a run's title, files and program differ, each as the rest of a sentence. */
  private static List<String> otherChanges(Manifest base, Manifest own) {
    Map<String, String> before = base.inputs();
    Map<String, String> after = own.inputs();
    Map<String, List<String>> filesByChange = new LinkedHashMap<>();
    for (String file : differing(before, after)) {
      String change = "has its own version of ";
      if (!before.containsKey(file)) {
        change = "also reads ";
      } else if (!after.containsKey(file)) {
        change = "does not read ";
      }
      filesByChange.computeIfAbsent(change, key -> new ArrayList<>()).add(file);
    }
    List<String> changes = new ArrayList<>();
    if (!base.stock().equals(own.stock())) {
      changes.add("is titled “" + own.stock() + "”, not “" + base.stock() + "”");
    }
    filesByChange.forEach((change, files) -> changes.add(change + Words.and(files)));
    if (!base.version().equals(own.version())) {
      changes.add(
          "was made by another release of catchlimit ("
              + own.version()
              + ", not "
              + base.version()
              + ")");
    }
    return changes;
  }

  private static Set<String> differing(Map<String, ?> one, Map<String, ?> other) {
    Set<String> keys = new LinkedHashSet<>(one.keySet());
    keys.addAll(other.keySet());
    keys.removeIf(
        key -> Value.of(one.get(key), "").shown().equals(Value.of(other.get(key), "").shown()));
    return keys;
  }

  /** A setting's value without brackets: "0 and 1,000,000", or "beta, alpha 2, beta 5". */
  private static String inWords(@Nullable Object value) {
    if (value instanceof List<?> list && !list.isEmpty()) {
      List<String> items = list.stream().map(Differences::inWords).toList();
      boolean nested = list.get(0) instanceof List;
      return nested ? String.join("; ", items) : Words.and(items);
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(
              field ->
                  (field.getKey().equals("type") ? "" : field.getKey() + " ")
                      + inWords(field.getValue()))
          .collect(joining(", "));
    }
    if (value instanceof Number number && !mayBeAYear(number.doubleValue())) {
      return Decimals.grouped(number.doubleValue());
    }
    if (value == null) {
      return "not set";
    }
    return value instanceof List ? "none" : Value.of(value, "").shown();
  }

  private static boolean mayBeAYear(double number) {
    return number >= 1900 && number < 2200;
  }
}
