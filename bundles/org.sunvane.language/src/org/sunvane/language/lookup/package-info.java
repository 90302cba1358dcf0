/** Look-ups in data files, which the engine provides. */
package org.sunvane.language.lookup;
