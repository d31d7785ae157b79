/**
 * The escapement method, written to be read. It is P. J. Rago's; docs/escapement.md has it in
 * words.
 *
 * <p>Read in this order:
 *
 * <ol>
 *   <li>{@link Realization}: from one value each of q, v, M and the survey to Bend, F, B0 and
 *       escapement, and what a quota would have done instead. {@link CatchEquation} finds F.
 *   <li>{@link Realizations}: every combination of the unknowns in one year, and the risk among
 *       them.
 *   <li>{@link RiskOverYears}: the mean risk, and the largest quota that the {@link RiskPolicy}
 *       allows.
 * </ol>
 *
 * <p>The other files say what is assumed ({@link Assumptions}, {@link Kept}) and what is asked
 * ({@link Event}).
 *
 * <pre>
 * C, H       the observed catch; a quota (t)
 * I          a value of the fall survey's minimum swept-area biomass (t)
 * q, v       catchability; the share of the stock that is available to the survey
 * M, F, Z    natural, fishing and total mortality over the season
 * B0, Bend   biomass at the start and at the end of the season (t)
 * P*         the highest acceptable risk
 * </pre>
 *
 * <p>This code searches for F in every realization, which would take many minutes on a real grid. A
 * run takes its numbers from the package {@code engine}, and EngineAgreesWithModelTest holds that
 * to this.
 */
package org.catchlimit.escapement.model;
