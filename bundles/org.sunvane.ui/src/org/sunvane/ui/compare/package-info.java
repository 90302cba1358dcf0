/** Compares two runs. */
package org.sunvane.ui.compare;
