/** Records to and from JSON, for manifests, plans and the workflow's payloads. */
package org.catchlimit.core.json;
