/** Finished runs set beside each other, from their manifests alone. */
package org.catchlimit.escapement.output.compare;
