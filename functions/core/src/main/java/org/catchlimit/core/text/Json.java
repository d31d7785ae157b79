package org.catchlimit.core.text;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.catchlimit.core.json.JsonBinder;
import org.jspecify.annotations.Nullable;

/** A JSON object, as plain maps and lists. {@link JsonBinder} takes its place. */
public final class Json extends AbstractMap<String, Object> {
  private static final JsonFactory FACTORY = new JsonFactory();
  private final Map<String, Object> fields = new LinkedHashMap<>();

  public static Json of(Map<?, ?> fields) {
    Json json = new Json();
    fields.forEach((key, value) -> json.with(String.valueOf(key), value));
    return json;
  }

  public static Json parse(byte[] text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "not a JSON object");
      }
      return of((Map<?, ?>) requireNonNull(read(parser)));
    }
  }

  /** Sets a field to text, a number, a boolean, a list, a map or a Json. Null leaves it out. */
  public Json with(String key, @Nullable Object value) {
    if (value != null) {
      fields.put(key, value instanceof Json json ? json.fields : value);
    }
    return this;
  }

  public Map<String, Object> fields() {
    return Collections.unmodifiableMap(fields);
  }

  @Override
  public Set<Map.Entry<String, Object>> entrySet() {
    return fields().entrySet();
  }

  public boolean has(String key) {
    return fields.containsKey(key);
  }

  public String text(String key) {
    return get(key, String.class);
  }

  public String text(String key, String otherwise) {
    return has(key) ? text(key) : otherwise;
  }

  /** A number; JSON has no infinity, so that is the text "Inf", and a missing one is "NA". */
  public double number(String key) {
    return toNumber(get(key, Object.class));
  }

  public int integer(String key) {
    return get(key, Number.class).intValue();
  }

  public boolean flag(String key) {
    return has(key) && get(key, Boolean.class);
  }

  public Json object(String key) {
    return has(key) ? of(get(key, Map.class)) : new Json();
  }

  public List<Json> objects(String key) {
    return list(key).stream()
        .map(item -> item instanceof Json json ? json : of((Map<?, ?>) item))
        .toList();
  }

  public List<String> texts(String key) {
    return list(key).stream().map(String::valueOf).toList();
  }

  public List<Double> numbers(String key) {
    return list(key).stream().map(Json::toNumber).toList();
  }

  /** An object whose values are all text. */
  public Map<String, String> textMap(String key) {
    Map<String, String> texts = new TreeMap<>();
    object(key).fields.forEach((name, value) -> texts.put(name, String.valueOf(value)));
    return texts;
  }

  /** Indented, for files that people read. */
  public byte[] toBytes() {
    return JsonBinder.file(fields);
  }

  @Override
  public String toString() {
    return compact(fields);
  }

  /** Any value that {@link #with} takes, on one line. */
  public static String compact(Object value) {
    return JsonBinder.line(value);
  }

  private List<?> list(String key) {
    return has(key) ? get(key, List.class) : List.of();
  }

  private <T> T get(String key, Class<T> type) {
    Object value = fields.get(key);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("\"" + key + "\" is missing or of the wrong type");
    }
    return type.cast(requireNonNull(value));
  }

  private static double toNumber(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    return value.equals("NA")
        ? Double.NaN
        : Double.parseDouble(value.toString().replace("Inf", "Infinity"));
  }

  private static @Nullable Object read(JsonParser parser) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, Object> map = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          Object value = read(parser);
          if (value != null) {
            map.put(key, value);
          }
        }
        return map;
      }
      case START_ARRAY -> {
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(Objects.requireNonNullElse(read(parser), ""));
        }
        return list;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
        return parser.getNumberValue();
      }
      case VALUE_TRUE, VALUE_FALSE -> {
        return parser.getBooleanValue();
      }
      default -> {
        return parser.getValueAsString();
      }
    }
  }
}
