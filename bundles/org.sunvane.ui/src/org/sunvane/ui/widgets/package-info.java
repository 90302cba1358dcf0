/** Controls and layouts that the views, editors and wizards share. */
package org.sunvane.ui.widgets;
