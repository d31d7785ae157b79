/**
 * From a folder to work that any machine can do: a {@link Run} checks each {@link Scenario} of its
 * batch, and lists them in a {@link Plan}.
 */
package org.catchlimit.core.plan;
