package org.sunvane.language.ide.navigate;

import org.sunvane.core.problem.Place;
import org.sunvane.language.text.TextRange;

/**
 * A block's name in a study.
 *
 * @param declaration the name where the block is declared, which may be in another file
 */
public record Usage(Declared block, TextRange range, Place declaration, boolean declares) {}
