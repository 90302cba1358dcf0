/** What every editor of studies needs: an open study and its buffers. */
package org.sunvane.language.ide;
