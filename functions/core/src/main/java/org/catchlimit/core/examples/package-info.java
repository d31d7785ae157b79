/** The example folders in the jar, and their form as one workbook. */
package org.catchlimit.core.examples;
