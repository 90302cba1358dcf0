package org.sunvane.language.ide.navigate;

import java.util.List;
import org.sunvane.language.ide.Category;
import org.sunvane.language.text.TextRange;

/**
 * A block, an import or a setting in the outline.
 *
 * @param detail a block's kind, or a setting's value
 * @param label the part of the whole to select
 */
public record OutlineEntry(
        Category category, String name, String detail, TextRange whole, TextRange label, List<OutlineEntry> children) {}
