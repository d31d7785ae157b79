/**
 * The escapement analysis as the workflow runs it: cut into slices, and merged into findings.
 *
 * <p>To review the method, start at the package {@code model}.
 */
package org.catchlimit.escapement;
