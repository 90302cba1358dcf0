/** Parsing: its limits, its messages, and recovery from errors. */
package org.sunvane.language.syntax;
