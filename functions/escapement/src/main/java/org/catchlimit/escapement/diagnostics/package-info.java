/**
 * How firm the advice is. {@link Sensitivity} pins one unknown or leaves out years, and {@link
 * GridCheck} asks the same questions on other grids. {@link DerivedGrids} makes and tests every
 * grid that is not the run's own, those of the figures too.
 */
package org.catchlimit.escapement.diagnostics;
