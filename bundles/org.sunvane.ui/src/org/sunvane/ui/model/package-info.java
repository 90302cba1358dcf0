/** The results that are open, and the row that is selected in them. */
package org.sunvane.ui.model;
