package org.catchlimit.escapement.input;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.catchlimit.core.settings.Kind;
import org.catchlimit.core.settings.Setting;
import org.catchlimit.core.settings.Value;
import org.catchlimit.escapement.model.Distribution;

/** The value of parameters.*.distribution. */
record DistributionSetting(Distribution distribution) implements Setting.Structured {
  static final DistributionSetting UNIFORM = new DistributionSetting(new Distribution.Uniform());

  private static final Kind<Double> SHAPE =
      Kind.number(shape -> shape >= 0.01 && shape <= 10_000, "a shape from 0.01 to 10000");

  static DistributionSetting parse(Value value) throws Kind.Mismatch {
    Map<String, Value> fields =
        value instanceof Value.Fields map ? map.fields() : Map.of("type", value);
    String type = fields.getOrDefault("type", value).shown().toLowerCase(Locale.ROOT);
    if (type.equals("uniform") && fields.size() == 1) {
      return UNIFORM;
    }
    if (type.equals("beta") && fields.keySet().equals(Set.of("type", "alpha", "beta"))) {
      var beta =
          new Distribution.Beta(
              SHAPE.parse(requireNonNull(fields.get("alpha"))),
              SHAPE.parse(requireNonNull(fields.get("beta"))));
      return new DistributionSetting(beta);
    }
    if (type.equals("triangular") && fields.keySet().equals(Set.of("type", "mode"))) {
      double mode =
          Kind.number(number -> number > 0, "a mode between Min and Max")
              .parse(requireNonNull(fields.get("mode")));
      return new DistributionSetting(new Distribution.Triangular(mode));
    }
    throw new Kind.Mismatch(
        value, "uniform, {type: beta, alpha: 2, beta: 5} or {type: triangular, mode: 0.2}");
  }

  @Override
  public Object plain() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (distribution instanceof Distribution.Beta beta) {
      fields.put("type", "beta");
      fields.put("alpha", beta.alpha());
      fields.put("beta", beta.beta());
    } else if (distribution instanceof Distribution.Triangular peak) {
      fields.put("type", "triangular");
      fields.put("mode", peak.mode());
    }
    return fields.isEmpty() ? "uniform" : fields;
  }
}
