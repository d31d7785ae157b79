package org.catchlimit.escapement.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.catchlimit.core.contract.Manifest;
import org.catchlimit.core.problem.Problems;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Settings;
import org.catchlimit.core.settings.Value;
import org.catchlimit.escapement.diagnostics.Basis;
import org.catchlimit.escapement.model.Assumptions;
import org.catchlimit.escapement.model.Season;
import org.catchlimit.escapement.result.Details;

/** Reads back from a finished run's manifest all that its limit quotas rest on. */
public final class StoredBasis {
  private StoredBasis() {}

  public static Basis of(Map<String, Object> inManifest, Details details) {
    Set<String> known =
        EscapementSettings.all().stream().map(Setting::key).collect(Collectors.toSet());
    Map<String, Object> stored = new LinkedHashMap<>(inManifest);
    stored.keySet().retainAll(known);
    var problems = new Problems();
    var settings =
        new Settings(
            EscapementSettings.all(),
            List.of((Value.Fields) Value.of(stored, Manifest.NAME)),
            problems);
    Optional<Assumptions> assumptions = AssumptionReader.read(settings, details.mostF(), problems);
    problems.throwIfAny();
    return new Basis(
        assumptions.orElseThrow(),
        details.years().stream()
            .map(
                year ->
                    new Season(
                        year.year(),
                        year.catchTonnes(),
                        year.survey(),
                        Double.isNaN(year.cv()) ? 0 : year.cv()))
            .toList());
  }
}
