package org.sunvane.core.service;

import java.nio.file.Path;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.core.settings.Block;

/** What a running block may ask of the run. Only {@link #progress} and {@link #catalog} are for worker threads. */
public interface Context {
    /** The product of a block that this one refers to. Ask for {@code Product.class} where several kinds may serve. */
    <P extends Product> P product(Block block, Class<P> type);

    Catalog catalog();

    /** Runs from 0 to 1 over the current analysis. */
    Progress progress();

    Workers workers();

    /** Records a file that was read, for the report's list of inputs. */
    void input(Path file);

    /** Reports a warning or an assumption that concerns the whole study, such as one about a data file. */
    void notice(Problem notice);
}
