/**
 * report.html: one file, with its style, script and figures inside, that asks nothing of the
 * network. The markup is in the jte templates in src/main/jte, starting at page.jte; these classes
 * work out what the templates show. jte escapes every value but those marked $unsafe, which are our
 * own SVG, style and script.
 */
package org.catchlimit.report.page;
