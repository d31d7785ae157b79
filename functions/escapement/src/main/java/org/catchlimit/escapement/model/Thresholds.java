package org.catchlimit.escapement.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The thresholds at which risks are counted.
 *
 * @param jointFOverM the F/M of the classic joint tables, which need not be in the list
 */
public record Thresholds(List<Double> escapement, List<Double> fOverM, double jointFOverM) {
  public List<Criterion> onEscapement() {
    return escapement.stream().map(Criterion::escapementBelow).toList();
  }

  public List<Criterion> onFOverM() {
    return fOverM.stream().map(Criterion::fOverMAbove).toList();
  }

  public List<Criterion> criteria() {
    return Stream.concat(onEscapement().stream(), onFOverM().stream()).toList();
  }

  /** The two that the committee uses, 50% and 2/3, or the nearest that are listed. */
  public List<Criterion> headline() {
    return List.of(
        Criterion.escapementBelow(nearest(escapement, 0.5)),
        Criterion.fOverMAbove(nearest(fOverM, 0.666)));
  }

  /** The listed ratios, and then the joint one if it is not among them. */
  List<Double> ratios() {
    return fOverM.contains(jointFOverM)
        ? fOverM
        : Stream.concat(fOverM.stream(), Stream.of(jointFOverM)).toList();
  }

  private static double nearest(List<Double> values, double wanted) {
    return Collections.min(values, Comparator.comparingDouble(value -> Math.abs(value - wanted)));
  }
}
