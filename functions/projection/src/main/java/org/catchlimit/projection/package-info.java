/**
 * The projection and the TAC fit as analyses: their examples, and their plan, evaluate and reduce.
 * The methods are in {@code model}, and docs/projection.md describes them.
 */
package org.catchlimit.projection;
