/** The data viewer. */
package org.sunvane.ui.data;
