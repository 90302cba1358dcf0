package org.sunvane.plant.dispatch;

/**
 * The rules of {@link Dispatch}, arranged for speed. Every kernel rounds the same operations in the same order, with no
 * fused ones, so all give the same bits on any processor.
 */
interface Kernel {
    /** How many lanes it takes at once. */
    int width();

    /** Takes the lanes that begin at the given one through the steps from one up to, but without, another. */
    void advance(Lanes lanes, int lane, int from, int to);
}
