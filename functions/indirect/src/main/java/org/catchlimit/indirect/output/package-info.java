/**
 * The tables, figures and words of the indirect bounds. Each method has a {@link Part}, {@link
 * IndirectOutputs} puts the parts together, and {@link Comparison} sets finished runs side by side.
 */
package org.catchlimit.indirect.output;
