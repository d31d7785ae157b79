/** The commands, with their progress bars, messages and exit statuses. They know no analysis. */
package org.catchlimit.cli;
