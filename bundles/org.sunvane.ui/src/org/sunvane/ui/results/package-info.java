/** The Results view. */
package org.sunvane.ui.results;
