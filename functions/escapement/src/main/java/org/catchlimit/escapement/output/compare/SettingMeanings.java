package org.catchlimit.escapement.output.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.catchlimit.escapement.model.Unknown;
import org.catchlimit.escapement.output.words.Labels;

/** What each setting is, in a committee's words. */
final class SettingMeanings {
  static final Map<String, String> BY_KEY = byKey();

  private SettingMeanings() {}

  private static Map<String, String> byKey() {
    Map<String, String> meanings = new HashMap<>();
    meanings.put("seasonWeeks", "Length of the season (weeks)");
    meanings.put("holdBiomass", "Biomass held as the quota changes");
    meanings.put("spacing", "Where the levels lie in each range");
    meanings.put("escapementThresholds", "Thresholds of escapement");
    meanings.put("fOverMThresholds", "Thresholds of F/M");
    meanings.put("jointFOverM", "Threshold of F/M in the joint risks");
    meanings.put("stockStatus", "Stock status (B/Bmsy)");
    meanings.put("pStar", "Acceptable risk (P*)");
    meanings.put("currentQuota", "Current quota (t)");
    meanings.put("quotas", "Quotas examined (t)");
    meanings.put("years", "Years used");
    meanings.put("addYear.year", "Further year");
    meanings.put("addYear.catch", "Catch in the further year (t)");
    meanings.put("addYear.survey", "Fall survey in the further year (t)");
    meanings.put("addYear.cv", "Survey's CV in the further year (%)");
    meanings.put("cvUnit", "Unit of the survey's CVs");
    meanings.put("surveyError", "Shape of the survey's error");
    meanings.put("parameters.survey.min", "Lowest quantile of survey error");
    meanings.put("parameters.survey.max", "Highest quantile of survey error");
    meanings.put("parameters.survey.n", "Levels of survey error (1 is no error)");
    meanings.put("correlation.q-v", "Correlation of catchability and availability");
    meanings.put("correlation.q-M", "Correlation of catchability and natural mortality");
    meanings.put("correlation.v-M", "Correlation of availability and natural mortality");
    meanings.put("keep.startBiomass", "Least and greatest starting biomass allowed (t)");
    meanings.put("keep.f", "Least and greatest fishing mortality allowed");
    meanings.put("diagnostics", "Checks of how firm the limit is");
    meanings.put("vmsFRange", "Fishing mortality from vessel monitoring");
    meanings.put("gridParts", "Parts that the calculation was split into");
    meanings.put("sketchAccuracy", "Accuracy of approximate distributions");

    for (Unknown unknown : List.of(Unknown.Q, Unknown.V, Unknown.M)) {
      String prefix = "parameters." + unknown.symbol();
      meanings.put(prefix + ".min", "Lowest " + Labels.name(unknown));
      meanings.put(prefix + ".max", "Highest " + Labels.name(unknown));
      meanings.put(prefix + ".n", "Levels of " + Labels.name(unknown));
      meanings.put(prefix + ".distribution", "Distribution of " + Labels.name(unknown));
    }
    return Map.copyOf(meanings);
  }
}
