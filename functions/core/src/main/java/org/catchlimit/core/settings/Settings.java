package org.catchlimit.core.settings;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.text.Words;

/** The settings of one scenario: read from layers, of which later ones win, and checked. */
public final class Settings {
  private final Map<String, Setting<?>> known = new LinkedHashMap<>();
  private final Map<String, Value> given = new LinkedHashMap<>();
  private final Map<String, Object> values = new HashMap<>();
  private final List<Value.Fields> layers;
  private final Set<String> replaced = new HashSet<>();

  /** Reports unknown keys and bad values; the latter then read as their defaults. */
  public Settings(List<Setting<?>> settings, List<Value.Fields> layers, Problems problems) {
    this.layers = layers;
    settings.forEach(setting -> known.put(setting.key(), setting));
    for (Value.Fields layer : layers) {
      Map<String, Value> own = new LinkedHashMap<>();
      flatten("", layer, own, problems);
      own.forEach((key, value) -> warnIfReplacing(key, value, problems));
      own.forEach(this::override);
    }
    given.forEach(
        (key, value) -> {
          try {
            values.put(key, requireNonNull(known.get(key)).kind().parse(value));
          } catch (Kind.Mismatch mismatch) {
            String found =
                mismatch.found.shown().isEmpty()
                    ? "no value"
                    : Problems.quote(mismatch.found.shown());
            problems.error(
                mismatch.found.place() + ", setting " + key,
                "found "
                    + found
                    + "; expected "
                    + mismatch.getMessage()
                    + (value.shown().matches(".*\\d,\\d.*") && !value.shown().contains(".")
                        ? ". Write decimals with a point, and thousands without a mark."
                        : "."));
          }
        });
  }

  /** The value of a setting that has a default. */
  public <T> T get(Setting<T> setting) {
    return find(setting).orElseThrow();
  }

  @SuppressWarnings("unchecked") // Only a T is ever put under the setting's key.
  public <T> Optional<T> find(Setting<T> setting) {
    return Optional.ofNullable((T) values.getOrDefault(setting.key(), setting.fallback()));
  }

  /**
   * The user's value, or else the one given here. That then counts as if the user had set it: the
   * manifest shows it, and it is hashed into the run's id if the setting changes results.
   */
  public <T> T getOrAddToRunId(Setting<T> setting, T otherwise) {
    values.putIfAbsent(setting.key(), otherwise);
    return get(setting);
  }

  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting.key());
  }

  /** Whether it was given for this run alone, and not in the folder. */
  public boolean isOnCommandLine(Setting<?> setting) {
    Value value = given.get(setting.key());
    return value != null && value.place().equals(Value.COMMAND_LINE);
  }

  /** Says so if any of these was given a value other than its default, which cannot matter. */
  public void warnOfNoEffect(List<? extends Setting<?>> idle, String because, Problems problems) {
    for (Setting<?> setting : idle) {
      if (isGiven(setting) && !isDefault(setting)) {
        problems.warn(place(setting), "it has no effect, because " + because + ".");
      }
    }
  }

  /** Another setting has taken this one's place, so the manifest and the page do not show it. */
  public void markReplaced(Setting<?> setting) {
    replaced.add(setting.key());
  }

  /** Holds each list that could be read against a comma inside a number. */
  public void check(Commas commas, Problems problems) {
    given.forEach(
        (key, value) -> {
          Setting<?> setting = requireNonNull(known.get(key));
          if (setting.takes(value) && values.get(key) instanceof List) {
            commas.check(key, value, setting::takes, problems);
          }
        });
  }

  boolean isDefault(Setting<?> setting) {
    return Objects.equals(find(setting).orElse(null), setting.fallback());
  }

  /** Where a setting was given, for a message. */
  public String place(Setting<?> setting) {
    Value value = given.get(setting.key());
    return (value == null ? "" : value.place() + ", ") + "setting " + setting.key();
  }

  /**
   * What --set would have to say for the folder alone to give these results. Its own are the first
   * layer.
   */
  public Map<String, Object> differingFromFolder() {
    var folder =
        new Settings(
            List.copyOf(known.values()), layers.stream().limit(1).toList(), new Problems());
    return select(
        setting ->
            setting.changesResults()
                && isGiven(setting)
                && !find(setting).equals(folder.find(setting)));
  }

  /** Every setting in force, with defaults filled in. */
  public Map<String, Object> all() {
    return select(setting -> true);
  }

  /** Those on which the outputs depend. */
  public Map<String, Object> changingResults() {
    return select(Setting::changesResults);
  }

  private Map<String, Object> select(Predicate<Setting<?>> wanted) {
    Map<String, Object> selected = new LinkedHashMap<>();
    known.values().stream()
        .filter(setting -> wanted.test(setting) && !replaced.contains(setting.key()))
        .forEach(
            setting ->
                find(setting)
                    .ifPresent(value -> selected.put(setting.key(), Setting.plain(value))));
    return selected;
  }

  private void flatten(
      String prefix, Value.Fields fields, Map<String, Value> into, Problems problems) {
    fields
        .fields()
        .forEach(
            (name, value) -> {
              String key = prefix + name;
              boolean section =
                  known.keySet().stream().anyMatch(other -> other.startsWith(key + "."));
              if (known.containsKey(key) || (!section && parentOf(key).isPresent())) {
                Value earlier = into.put(key, value);
                if (earlier != null) {
                  problems.error(
                      value.place(),
                      "the setting "
                          + key
                          + " is also given at "
                          + earlier.place()
                          + ". Keep one.");
                }
              } else if (value instanceof Value.Fields inner
                  && (section || !inner.fields().isEmpty())) {
                flatten(key + ".", inner, into, problems);
              } else {
                problems.error(
                    value.place(),
                    "there is no setting "
                        + Problems.quote(key)
                        + ". Did you mean "
                        + Words.nearest(key, known.keySet())
                        + "?");
              }
            });
  }

  /** Only a scenario's own settings, or a sweep, come after those of the command line. */
  private void warnIfReplacing(String key, Value value, Problems problems) {
    Value earlier = given.get(key);
    if (earlier != null
        && earlier.place().equals(Value.COMMAND_LINE)
        && !earlier.shown().equals(value.shown())) {
      problems.warn(
          earlier.place() + ", setting " + key,
          "it has no effect where a scenario or the sweep gives its own value.");
    }
  }

  /** "a.b.c=1" sets one field of the setting a.b, and keeps its others. */
  private void override(String key, Value value) {
    if (known.containsKey(key)) {
      given.put(key, value);
      return;
    }
    String parent = parentOf(key).orElseThrow();
    Map<String, Value> fields = new LinkedHashMap<>();
    if (given.get(parent) instanceof Value.Fields earlier) {
      fields.putAll(earlier.fields());
    }
    fields.put(key.substring(parent.length() + 1), value);
    given.put(parent, new Value.Fields(fields, value.place()));
  }

  private Optional<String> parentOf(String key) {
    return Optional.of(key.substring(0, Math.max(0, key.lastIndexOf('.'))))
        .filter(known::containsKey);
  }
}
