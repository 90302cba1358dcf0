/** Runs studies through the platform's launch framework. */
package org.sunvane.ui.launch;
