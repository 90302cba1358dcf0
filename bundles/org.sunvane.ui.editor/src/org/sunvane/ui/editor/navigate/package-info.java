/** Outline, folding, links and references. */
package org.sunvane.ui.editor.navigate;
