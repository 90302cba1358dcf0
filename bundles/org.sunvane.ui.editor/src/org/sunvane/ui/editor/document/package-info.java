/** Connects the language to Eclipse's documents, editors and files. */
package org.sunvane.ui.editor.document;
