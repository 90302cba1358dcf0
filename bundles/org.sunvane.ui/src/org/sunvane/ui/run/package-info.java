/** Runs a study in a job, and reports its progress and problems. */
package org.sunvane.ui.run;
