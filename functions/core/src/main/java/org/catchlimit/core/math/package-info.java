/**
 * Arithmetic that analyses share, with the same last bit on every machine: the catch equation,
 * sums, and changes between runs.
 */
package org.catchlimit.core.math;
