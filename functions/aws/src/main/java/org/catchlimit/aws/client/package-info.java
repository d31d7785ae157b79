/** The laptop's side of AWS: deploys the stack, starts a run, and fetches its results. */
package org.catchlimit.aws.client;
