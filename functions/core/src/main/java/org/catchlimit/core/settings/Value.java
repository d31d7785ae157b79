package org.catchlimit.core.settings;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.core.text.Decimals;
import org.jspecify.annotations.Nullable;

/** A setting's value as the user wrote it, with the place where it stands. */
public sealed interface Value {
  /** The place of all that is given beside the folder's own settings. */
  String COMMAND_LINE = "--set";

  /** "catchlimit.yaml line 3", or "--set". */
  String place();

  /** As text, lists and maps, for JSON. */
  Object plain();

  /** A word or a number. It stays text until its setting reads it, so "no" and "1e3" are safe. */
  record Text(String text, String place) implements Value {
    @Override
    public Object plain() {
      return text;
    }
  }

  /**
   * A list.
   *
   * @param written what stood between its brackets; "" if it had none
   */
  record Items(List<Value> items, String place, String written) implements Value {
    @Override
    public Object plain() {
      return items.stream().map(Value::plain).toList();
    }
  }

  /** Named values, in the order given. */
  record Fields(Map<String, Value> fields, String place) implements Value {
    public static final Fields NONE = new Fields(Map.of(), "settings");

    @Override
    public Map<String, Object> plain() {
      Map<String, Object> plain = new LinkedHashMap<>();
      fields.forEach((key, value) -> plain.put(key, value.plain()));
      return plain;
    }
  }

  /** A value from parsed JSON. A null is as if the field were absent, or the item empty. */
  static Value of(@Nullable Object plain, String place) {
    if (plain == null) {
      return new Text("", place);
    }
    if (plain instanceof Map<?, ?> map) {
      Map<String, Value> fields = new LinkedHashMap<>();
      map.forEach(
          (key, value) -> {
            if (value != null) {
              fields.put(String.valueOf(key), of(value, place));
            }
          });
      return new Fields(fields, place);
    }
    if (plain instanceof List<?> list) {
      return new Items(list.stream().map(item -> of(item, place)).toList(), place, "");
    }
    return new Text(
        plain instanceof Double number ? Decimals.plain(number) : plain.toString(), place);
  }

  /** The items of a list, or of text with commas; anything else is a list of one. */
  default List<Value> asList() {
    if (this instanceof Items list) {
      return list.items();
    }
    if (this instanceof Text text) {
      return Arrays.stream(text.text().split(",", -1))
          .<Value>map(item -> new Text(item.strip(), place()))
          .toList();
    }
    return List.of(this);
  }

  /** The value as a message or a name shows it. */
  default String shown() {
    if (this instanceof Items list) {
      return list.items().stream().map(Value::shown).collect(joining(", ", "[", "]"));
    }
    if (this instanceof Fields map) {
      return map.fields().entrySet().stream()
          .map(field -> field.getKey() + ": " + field.getValue().shown())
          .collect(joining(", ", "{", "}"));
    }
    return ((Text) this).text();
  }
}
