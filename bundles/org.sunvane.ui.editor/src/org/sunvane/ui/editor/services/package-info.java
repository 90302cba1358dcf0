/** What the editor offers to the rest of the workbench. */
package org.sunvane.ui.editor.services;
