/** What a slice hands to the reducer: counts, numbers and sketches, in a checked binary format. */
package org.catchlimit.core.partial;
