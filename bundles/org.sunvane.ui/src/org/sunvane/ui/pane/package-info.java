/** What the views and the pages of the results editor have in common. */
package org.sunvane.ui.pane;
