package org.catchlimit.projection.model;

/**
 * The equilibrium at one F, for each recruit of either sex.
 *
 * @param spawningBiomass φ(F)
 */
public record PerRecruit(double spawningBiomass, double landings, double totalBiomass) {

  public static PerRecruit at(Biology biology, double f) {
    var fishing = new Fishing(biology, f);
    double[] numbers = new double[2 * biology.ages()];
    fishing.numbersPerRecruit(numbers);
    return new PerRecruit(
        fishing.spawningPerRecruit(), fishing.catchFrom(numbers), biology.totalBiomass(numbers));
  }

  /** The equilibrium of a stock with this many recruits a year. */
  public PerRecruit times(double recruits) {
    return new PerRecruit(recruits * spawningBiomass, recruits * landings, recruits * totalBiomass);
  }
}
