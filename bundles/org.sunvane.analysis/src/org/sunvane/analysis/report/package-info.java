/** What the analyses' charts and tables share. */
package org.sunvane.analysis.report;
