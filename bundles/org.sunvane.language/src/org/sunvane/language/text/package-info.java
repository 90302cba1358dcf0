/** A study's text as lines and tokens, and edits of it. It needs no model. */
package org.sunvane.language.text;
