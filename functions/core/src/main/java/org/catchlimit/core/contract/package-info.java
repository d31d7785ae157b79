/**
 * What an analysis and a runner know of each other: an {@link Analysis} gives a {@link Job}, which
 * plans slices and reduces their partials to {@link Results} and a {@link Manifest}.
 */
package org.catchlimit.core.contract;
