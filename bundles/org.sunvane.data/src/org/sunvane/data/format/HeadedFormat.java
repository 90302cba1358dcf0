package org.sunvane.data.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sunvane.data.Source;
import org.sunvane.data.table.TextTable;

/** A format that is recognised by the header of its table. */
public abstract class HeadedFormat extends TabularFormat {
    private final Pattern header;
    private final Optional<Pattern> mark;

    HeadedFormat(String name, String help, Pattern header) {
        super(name, help);
        this.header = header;
        this.mark = Optional.empty();
    }

    /** @param mark a line of the provider's that outlasts an edit of the header */
    HeadedFormat(String name, String help, Pattern header, Pattern mark) {
        super(name, help);
        this.header = header;
        this.mark = Optional.of(mark);
    }

    @Override
    public boolean recognises(List<String> opening) {
        return line(opening, header) > 0;
    }

    @Override
    public boolean resembles(List<String> opening) {
        return mark.filter(start -> line(opening, start) > 0).isPresent();
    }

    @Override
    public TextTable table(Source source) {
        return TextTable.below(source, required(source, header));
    }
}
