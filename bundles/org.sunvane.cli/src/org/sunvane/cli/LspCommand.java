package org.sunvane.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.sunvane.language.ide.server.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code sunvane lsp}. */
@Command(name = "lsp", description = "Serves the Language Server Protocol on the standard streams, for other editors.")
final class LspCommand implements Callable<Integer> {
    private final InputStream in;
    private final OutputStream out;

    @Option(names = "--stdio", description = "Changes nothing. Some editors pass it to every language server.")
    boolean stdio;

    LspCommand(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public Integer call() {
        // One stray line from any bundle would break the client's reading of the protocol.
        PrintStream standard = System.out;
        System.setOut(System.err);
        try {
            return Session.serve(in, out) ? Exit.DONE : Exit.PROBLEM;
        } finally {
            System.setOut(standard);
        }
    }
}
