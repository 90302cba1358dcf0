package org.sunvane.core.service;

import org.sunvane.core.settings.Block;

/** A block that only describes something for analyses to use, such as a site or a data file. */
public interface Definition extends BlockKind {
    /**
     * Called at most once in a run, when the block is first used.
     *
     * @throws org.sunvane.core.problem.ProblemException for a mistake in the study or its data
     */
    Product define(Block block, Context context);
}
