/**
 * What the tests of every analysis share: a run in memory, and readers of its tables and figures.
 */
package org.catchlimit.testkit;
