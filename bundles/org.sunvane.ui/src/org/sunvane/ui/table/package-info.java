/** Shows, sorts and filters a table. */
package org.sunvane.ui.table;
