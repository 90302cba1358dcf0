package org.sunvane.ui.pane;

import org.sunvane.ui.workbench.Ids;

/** A chart or a table, by its position among those that its analysis shows. */
public record Item(Kind kind, String analysis, int position) {
    /** What it is, and so which view shows it. */
    public enum Kind {
        CHART(Ids.CHART_VIEW),
        TABLE(Ids.TABLE_VIEW);

        private final String view;

        Kind(String view) {
            this.view = view;
        }

        /** The id of that view. */
        public String view() {
            return view;
        }
    }

    /** A part that can bring an item into sight. */
    public interface Target {
        void reveal(Item item);
    }
}
