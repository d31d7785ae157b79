package org.catchlimit.escapement.input;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;

/** The value of the setting "years": all, or some years and ranges of years. */
record Years(List<Span> spans) implements Setting.Structured {
  static final Years ALL = new Years(List.of());
  private static final Pattern SPAN =
      Pattern.compile("(\\d{1,4})(?:\\s*[-:\u2013]\\s*(\\d{1,4}))?");

  record Span(int first, int last) {
    boolean contains(int year) {
      return year >= first && year <= last;
    }

    @Override
    public String toString() {
      return first == last ? String.valueOf(first) : first + "-" + last;
    }
  }

  static Years parse(Value value) throws Kind.Mismatch {
    return value.shown().equalsIgnoreCase("all")
        ? ALL
        : new Years(Kind.list(Years::span, 500).parse(value));
  }

  private static Span span(Value value) throws Kind.Mismatch {
    Matcher match = SPAN.matcher(value.shown());
    if (match.matches()) {
      var span =
          new Span(
              Integer.parseInt(match.group(1)),
              Integer.parseInt(match.group(match.group(2) == null ? 1 : 2)));
      if (span.first <= span.last) {
        return span;
      }
    }
    throw new Kind.Mismatch(value, "all, a list of years, or a range such as 2010-2022");
  }

  boolean contains(int year) {
    return spans.isEmpty() || spans.stream().anyMatch(span -> span.contains(year));
  }

  @Override
  public Object plain() {
    return spans.isEmpty() ? "all" : spans.stream().map(Span::toString).collect(joining(","));
  }
}
