/**
 * How firm the advice is. {@link Sensitivity} pins one unknown or leaves out years, {@link
 * GridCheck} asks the same questions on other grids, and {@link Resamples} and {@link
 * FirmnessCheck} ask what other years would have given. {@link SurveyTrigger} says what survey
 * would tell against a quota, and {@link BridgeWalk} why two runs differ. {@link DerivedGrid} tests
 * every grid that is not a run's own, those of the figures too.
 */
package org.catchlimit.escapement.diagnostics;
