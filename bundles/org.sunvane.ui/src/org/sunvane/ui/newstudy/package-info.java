/** The New Study wizard. */
package org.sunvane.ui.newstudy;
