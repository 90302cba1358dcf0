/** Indentation, comments, brackets and formatting. */
package org.sunvane.ui.editor.edit;
