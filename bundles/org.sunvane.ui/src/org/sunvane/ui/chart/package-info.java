/** Draws, zooms and reads a chart. */
package org.sunvane.ui.chart;
