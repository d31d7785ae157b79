package org.catchlimit.core.settings;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import org.catchlimit.core.text.Words;

/** Reads one kind of setting from what the user wrote. */
@FunctionalInterface
public interface Kind<T> {
  Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

  /** Thrown by a kind, to say what it expected in place of a value. */
  final class Mismatch extends Exception {
    private static final long serialVersionUID = 1;
    final transient Value found;

    public Mismatch(Value found, String expected) {
      super(expected);
      this.found = found;
    }
  }

  T parse(Value value) throws Mismatch;

  static Kind<String> text() {
    return value -> {
      if (value instanceof Value.Text text
          && !text.text().isBlank()
          && text.text().length() <= 200) {
        return Normalizer.normalize(
            text.text().replaceAll("\\p{Cc}", " ").strip(), Normalizer.Form.NFC);
      }
      throw new Mismatch(value, "text of up to 200 characters, in quotes if it has : [ or {");
    };
  }

  static Kind<Double> number(DoublePredicate good, String expected) {
    return value -> {
      if (value instanceof Value.Text text && NUMBER.matcher(text.text()).matches()) {
        double number = Double.parseDouble(text.text()) + 0.0;
        if (Double.isFinite(number) && good.test(number)) {
          return number;
        }
      }
      throw new Mismatch(value, expected);
    };
  }

  static Kind<Integer> integer(int least, int most) {
    String expected = "a whole number from " + least + " to " + most;
    return value ->
        number(n -> n == Math.rint(n) && n >= least && n <= most, expected).parse(value).intValue();
  }

  static Kind<Boolean> flag() {
    return value ->
        switch (value.shown().toLowerCase(Locale.ROOT)) {
          case "true", "yes", "on" -> true;
          case "false", "no", "off" -> false;
          default -> throw new Mismatch(value, "true or false");
        };
  }

  /** One of an enum's constants, written as {@link Setting#word} has it. */
  static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
    return value -> {
      List<E> choices = List.of(type.getEnumConstants());
      return choices.stream()
          .filter(choice -> Setting.word(choice).equalsIgnoreCase(value.shown()))
          .findFirst()
          .orElseThrow(
              () -> new Mismatch(value, Words.or(choices.stream().map(Setting::word).toList())));
    };
  }

  /** One or more values in ascending order, each once. */
  static <T extends Comparable<T>> Kind<List<T>> sorted(Kind<T> each, int most) {
    return value -> List.copyOf(new TreeSet<>(list(each, most).parse(value)));
  }

  /** One or more values in the order given. */
  static <T> Kind<List<T>> list(Kind<T> each, int most) {
    return value -> {
      List<Value> items = value.asList();
      if (items.isEmpty() || items.size() > most) {
        throw new Mismatch(value, "a list of 1 to " + most + " values");
      }
      List<T> parsed = new ArrayList<>();
      for (Value item : items) {
        parsed.add(each.parse(item));
      }
      return List.copyOf(parsed);
    };
  }

  /** Two numbers, the lower first. */
  static Kind<List<Double>> range(Kind<Double> each) {
    return value -> {
      List<Double> pair = value.asList().size() == 2 ? list(each, 2).parse(value) : List.of();
      if (pair.isEmpty() || pair.get(0) > pair.get(1)) {
        throw new Mismatch(value, "two numbers, the lower first");
      }
      return pair;
    };
  }
}
