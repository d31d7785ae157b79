package org.catchlimit.indirect.output;

import java.util.Map;

/** What each setting is, in a committee's words. */
final class SettingMeanings {
  static final Map<String, String> BY_KEY =
      Map.ofEntries(
          Map.entry("cvUnit", "Unit of the survey's CVs"),
          Map.entry("indirect.massBalance.fOverM", "Values of F/M in the mass balance"),
          Map.entry("indirect.massBalance.qv", "Values of qv in the mass balance"),
          Map.entry("indirect.envelope.qv", "Least and greatest catchability × availability"),
          Map.entry("indirect.envelope.m", "Least and greatest natural mortality per season"),
          Map.entry("indirect.envelope.f", "Least and greatest fishing mortality per season"),
          Map.entry("indirect.pope.m", "Values of M in the tables of escapement"),
          Map.entry("indirect.pope.qv", "Values of qv in the tables of escapement"),
          Map.entry("indirect.pope.threshold", "Threshold of escapement"),
          Map.entry("indirect.depletion.weeks", "First and last week or other period fitted"),
          Map.entry("indirect.depletion.effort", "Measures of effort"),
          Map.entry("indirect.depletion.m", "Natural mortality in the depletion fit"),
          Map.entry(
              "indirect.depletion.significance",
              "Significance that a fall in catch rate must reach"),
          Map.entry("indirect.vms.speed", "Slowest and fastest towing speed (knots)"),
          Map.entry("indirect.vms.months", "First and last month of the season"),
          Map.entry("indirect.vms.pingHours", "Hours that a ping stands for"),
          Map.entry("indirect.vms.cellMinutes", "Side of a map cell (minutes)"),
          Map.entry("indirect.vms.dateOrder", "Order of day and month in the pings' dates"),
          Map.entry("indirect.vms.epoch", "Day from which the pings' times count"),
          Map.entry("indirect.vms.positiveLongitude", "Side that positive longitudes lie on"),
          Map.entry("indirect.vms.q", "Values of gear efficiency"),
          Map.entry("indirect.vms.gamma", "Shares of the catch rate at which vessels move on"),
          Map.entry("indirect.vms.theta", "Shares of the habitat that is fished"),
          Map.entry("indirect.vms.phi", "Density outside the grounds over density inside"),
          Map.entry("indirect.vms.meanF", "Mean fishing mortality on the grounds, as given"));

  private SettingMeanings() {}
}
