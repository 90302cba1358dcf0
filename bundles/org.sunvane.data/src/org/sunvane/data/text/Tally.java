package org.sunvane.data.text;

import org.sunvane.core.problem.Numbers;

/** Counts the repeats of one finding, and keeps where the first was. */
public final class Tally {
    private int count;
    private int first;

    /** @param where a line or a row */
    public void add(int where) {
        if (count++ == 0) {
            first = where;
        }
    }

    public boolean isEmpty() {
        return count == 0;
    }

    public int count() {
        return count;
    }

    public int first() {
        return first;
    }

    /** " The same goes for 3 more rows.", or nothing for a single one. */
    public String more(String noun) {
        return count > 1 ? " The same goes for " + Numbers.count(count - 1, "more " + noun) + "." : "";
    }
}
