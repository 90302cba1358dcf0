/** Refactorings: renaming a block, and following moved files. */
package org.sunvane.ui.editor.rename;
