/** The two input tables that analyses share: catch and survey by year, and the quotas. */
package org.catchlimit.core.fishery;
