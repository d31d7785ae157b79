/**
 * Finished results: the comparison of runs or of scenarios, and the folder in which new results
 * replace old ones whole or not at all.
 */
package org.catchlimit.core.results;
