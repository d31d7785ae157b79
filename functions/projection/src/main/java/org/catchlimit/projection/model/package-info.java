/**
 * The standard projection and its TAC model, as mathematics alone.
 *
 * <ul>
 *   <li>A {@link Stock}'s {@link Biology} gives its {@link ReferencePoints}, and those its {@link
 *       ControlRule}.
 *   <li>{@link Simulator} chooses each year's F, {@link Population} lives the year, and {@link
 *       Fishing} holds the catch and survival equations. {@link Recruitment} adds the chance.
 *   <li>A {@link Spread} sums up one year's simulations, and {@link Status} judges the stock.
 *   <li>{@link TacModel} shares a capped catch among groups, and {@link TacFit} fits it.
 * </ul>
 */
package org.catchlimit.projection.model;
