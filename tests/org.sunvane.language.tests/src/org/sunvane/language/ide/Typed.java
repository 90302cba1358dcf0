package org.sunvane.language.ide;

import java.nio.file.Path;
import java.util.List;
import org.sunvane.language.ide.assist.Completion;
import org.sunvane.language.ide.assist.Proposal;
import org.sunvane.language.text.Edit;

/** A study's text in which a bar marks the caret. */
record Typed(Path file, String text, int offset) {
    static Typed in(Path folder, String marked) {
        return new Typed(folder.resolve("test.study"), marked.replace("|", ""), Math.max(0, marked.indexOf('|')));
    }

    OpenStudy study() {
        return OpenStudy.parse(file, text, Buffers.NONE);
    }

    List<Proposal> proposals() {
        return Completion.at(file, text, offset, Buffers.NONE);
    }

    List<String> labels() {
        return proposals().stream().map(Proposal::label).toList();
    }

    /** The text after a proposal is accepted. */
    String accept(String label) {
        Proposal chosen = proposals().stream()
                .filter(proposal -> proposal.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(label + " is not among " + labels()));
        return Edit.apply(List.of(new Edit(chosen.replaces(), chosen.snippet().text())), text);
    }
}
