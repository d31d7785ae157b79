package org.catchlimit.browser;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.settings.Value;

/**
 * Reads the values of KEY=VALUE words. The command line gives brackets and braces to a YAML
 * library, which is too large for the page.
 */
final class Assignments {
  private Assignments() {}

  static Value.Fields parse(Map<String, String> texts, String place) {
    Map<String, Value> fields = new LinkedHashMap<>();
    texts.forEach((key, text) -> fields.put(key, value(text.strip(), place)));
    return new Value.Fields(fields, place);
  }

  private static Value value(String text, String place) {
    if (text.startsWith("[") && text.endsWith("]")) {
      return new Value.Items(
          parts(text).stream().map(part -> value(part, place)).toList(), place, "");
    }
    if (text.startsWith("{")
        && text.endsWith("}")
        && parts(text).stream().allMatch(part -> part.contains(": "))) {
      Map<String, String> fields = new LinkedHashMap<>();
      parts(text)
          .forEach(
              part ->
                  fields.put(
                      part.substring(0, part.indexOf(": ")).strip(),
                      part.substring(part.indexOf(": ") + 2)));
      return parse(fields, place);
    }
    return new Value.Text(text, place);
  }

  /** What stands between the outer brackets, parted at the commas that are in no inner ones. */
  private static List<String> parts(String bracketed) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 1;
    for (int at = 1; at < bracketed.length(); at++) {
      char next = bracketed.charAt(at);
      if ((next == ',' && depth == 0) || at == bracketed.length() - 1) {
        parts.add(bracketed.substring(start, at).strip());
        start = at + 1;
      } else if (next == '[' || next == '{') {
        depth++;
      } else if (next == ']' || next == '}') {
        depth--;
      }
    }
    parts.removeIf(String::isEmpty);
    return parts;
  }
}
