/** Files by key, on disk or in memory. Every step reads and writes through a {@link Store}. */
package org.catchlimit.core.store;
