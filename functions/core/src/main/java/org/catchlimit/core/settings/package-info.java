/**
 * Settings from catchlimit.yaml, a workbook's sheet and the command line, read into typed values.
 */
package org.catchlimit.core.settings;
