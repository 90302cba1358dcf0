/** Syntax highlighting. */
package org.sunvane.ui.editor.color;
