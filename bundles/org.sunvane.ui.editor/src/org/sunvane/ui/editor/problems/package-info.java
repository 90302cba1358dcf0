/** Validation, markers and quick fixes. */
package org.sunvane.ui.editor.problems;
