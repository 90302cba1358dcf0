/** Checks a study, and turns its model into blocks. */
package org.sunvane.language.validation;
