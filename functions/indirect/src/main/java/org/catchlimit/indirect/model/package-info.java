/**
 * The five indirect methods, as mathematics alone. M and F are per season unless a class says
 * otherwise.
 *
 * <ul>
 *   <li>From catch and surveys: {@link MassBalance}, {@link Envelope} and {@link Pope}.
 *   <li>From catch and effort: {@link Depletion}, which chooses among the fits.
 *   <li>From vessel monitoring: {@link Fleet} turns pings into {@link Effort}, and {@link
 *       SpatialModel} turns that into F.
 * </ul>
 */
package org.catchlimit.indirect.model;
