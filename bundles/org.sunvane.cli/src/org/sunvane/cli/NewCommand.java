package org.sunvane.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.DataFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code sunvane new}. */
@Command(name = "new", description = "Prints a starter study that suits a data file. Save it in the working folder.")
final class NewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The data file.")
    private Path file;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().print(DataFiles.starter(terminal.resolve(file), terminal.folder(), Catalog.installed()));
        return Exit.DONE;
    }
}
