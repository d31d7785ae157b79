package org.catchlimit.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchlimit.core.contract.Workers;
import org.catchlimit.core.input.InputFolder;
import org.catchlimit.core.plan.Analyses;
import org.catchlimit.core.plan.Run;
import org.catchlimit.core.plan.Scenario;
import org.catchlimit.core.settings.SettingsFile;
import org.catchlimit.core.store.MemoryStore;

/** A folder of inputs in memory, with settings as --set gives them. Each change makes a copy. */
public record Given(Map<String, String> files, List<String> settings) {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("catchlimit.root", "."));

  public static final Given NOTHING = new Given(Map.of(), List.of());

  /** One of the examples in data/. */
  public static Given example(String name) {
    return folder(ROOT.resolve("data").resolve(name));
  }

  /** A folder of text files. */
  public static Given folder(Path folder) {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(path).toString().replace('\\', '/'), Files.readString(path));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return new Given(files, List.of());
  }

  public Given file(String name, String text) {
    Map<String, String> more = new TreeMap<>(files);
    more.put(name, text);
    return new Given(more, settings);
  }

  public Given without(String name) {
    Map<String, String> fewer = new TreeMap<>(files);
    if (fewer.remove(name) == null) {
      throw new IllegalArgumentException("there is no " + name);
    }
    return new Given(fewer, settings);
  }

  /** Changes some text in a file, which must have it. */
  public Given replace(String name, String old, String text) {
    String before = files.getOrDefault(name, "");
    if (!before.contains(old)) {
      throw new IllegalArgumentException(name + " does not have " + old);
    }
    return file(name, before.replace(old, text));
  }

  public Given set(String... assignments) {
    return new Given(files, Stream.concat(settings.stream(), Stream.of(assignments)).toList());
  }

  public InputFolder folder() {
    var store = new MemoryStore();
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        store.write(file.getKey(), file.getValue().getBytes(UTF_8));
      }
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
    return new InputFolder(store);
  }

  /** The first scenario, read and checked by whichever analysis on the class path fits. */
  public Scenario scenario() {
    return new Run(Analyses.installed(), folder(), "stock", SettingsFile.fromAssignments(settings))
        .scenario(0);
  }

  /** Plans, evaluates and reduces the first scenario, for its tables unless told otherwise. */
  public Finished run() {
    Scenario scenario =
        new Given(files, List.of("outputs=tables")).set(settings.toArray(String[]::new)).scenario();
    var partials = new MemoryStore();
    var results = new MemoryStore();
    scenario.slices().forEach(slice -> scenario.evaluate(slice, partials));
    try {
      return new Finished(results, scenario.reduce(partials, results, Workers.ONE, Instant.EPOCH));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
