package org.sunvane.core.result;

/**
 * A setting as an analysis used it.
 *
 * @param block the block that holds it, such as {@code pvfit cell} or {@code optimizer badger}
 * @param key with the inner blocks that lead to it: {@code bounds.Rs}
 */
public record UsedSetting(String block, String key, String value, boolean isDefault) {}
