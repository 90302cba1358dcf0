package org.sunvane.core.service;

/** What a block hands to the blocks that name it. */
public interface Product {
    /** From an analysis that has nothing to hand on. */
    Product NONE = new Product() {};
}
