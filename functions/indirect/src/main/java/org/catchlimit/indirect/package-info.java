/**
 * The indirect bounds as an analysis: its examples, and its plan, evaluate and reduce. The methods
 * are in {@code model}, and docs/indirect.md describes them.
 */
package org.catchlimit.indirect;
