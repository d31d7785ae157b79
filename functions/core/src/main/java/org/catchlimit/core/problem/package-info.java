/**
 * What went wrong, in words for the user: faults in the input, collected so that one try shows them
 * all, and failures that are not theirs.
 */
package org.catchlimit.core.problem;
