/**
 * A {@link org.catchlimit.report.draw.Drawing} of paths and text, and its SVG, PDF and PNG. They
 * use neither AWT's fonts nor its painting, which differ between machines.
 */
package org.catchlimit.report.draw;
