/** Reads and checks a folder and its settings, and turns them into a study and its grid. */
package org.catchlimit.escapement.input;
