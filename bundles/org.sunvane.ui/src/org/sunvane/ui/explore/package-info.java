/** The results editor. */
package org.sunvane.ui.explore;
