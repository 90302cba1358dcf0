/** Study files, their imports, and the blocks that a name can refer to. */
package org.sunvane.language.scoping;
