/** Completion, hover and context help. */
package org.sunvane.ui.editor.assist;
