/** The time-series viewer. */
package org.sunvane.ui.series;
