/**
 * The what-if panel of the escapement page. TeaVM compiles {@link Script}, and all that it reaches,
 * to engine.js: the same settings, checks, engine and words as a run. The resources beside it draw
 * the panel.
 */
package org.catchlimit.browser;
