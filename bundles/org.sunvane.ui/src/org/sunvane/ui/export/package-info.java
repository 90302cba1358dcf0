/** The dialogs that export a table or a chart. */
package org.sunvane.ui.export;
