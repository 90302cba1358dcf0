/** Completion, hover, quick fixes and edits of settings, from the schemas of the installed services. */
package org.sunvane.language.ide.assist;
