/** Creates projects: the New Project wizard, the Welcome page and the examples. */
package org.sunvane.ui.project;
