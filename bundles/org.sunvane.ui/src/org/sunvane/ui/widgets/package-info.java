/** Controls and layouts that know nothing of studies. */
package org.sunvane.ui.widgets;
