/** Runs a plan on this machine's threads. The Lambda handlers take the same steps on AWS. */
package org.catchlimit.core.local;
