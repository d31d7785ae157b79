package org.catchlimit.core.settings;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One key that users may set.
 *
 * @param fallback the default, or null if the setting is optional or is chosen as the run is
 *     planned
 * @param changesResults false only if no byte of any output depends on it
 */
public record Setting<T>(String key, Kind<T> kind, @Nullable T fallback, boolean changesResults) {
  /** A value that is more than a number, a word or a list, and knows how the manifest shows it. */
  public interface Structured {
    Object plain();
  }

  public static <T> Setting<T> of(String key, Kind<T> kind, T fallback) {
    return new Setting<>(key, kind, fallback, true);
  }

  public static <T> Setting<T> optional(String key, Kind<T> kind) {
    return new Setting<>(key, kind, null, true);
  }

  /** An enum's constant as users write it: PER_SEX is per-sex. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether it would take a value. */
  public boolean takes(Value value) {
    try {
      kind.parse(value);
      return true;
    } catch (Kind.Mismatch mismatch) {
      return false;
    }
  }

  static Object plain(Object value) {
    if (value instanceof Enum<?> choice) {
      return word(choice);
    }
    if (value instanceof Structured structured) {
      return structured.plain();
    }
    return value instanceof List<?> list ? list.stream().map(Setting::plain).toList() : value;
  }
}
