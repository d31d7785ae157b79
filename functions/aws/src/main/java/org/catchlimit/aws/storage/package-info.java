/** The bucket as a store, where things are in it, and each run's latest.json. */
package org.catchlimit.aws.storage;
