/**
 * The tables, figures and words of a projection, from {@link StockFindings}, and of a TAC fit, from
 * {@link TacFindings}. The comparisons read finished runs' manifests alone.
 */
package org.catchlimit.projection.output;
