/** Numbers, CSV and small pieces of English, written the same in every locale. */
package org.catchlimit.core.text;
