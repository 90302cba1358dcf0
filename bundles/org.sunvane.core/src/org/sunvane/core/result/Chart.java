package org.sunvane.core.result;

import java.util.List;
import org.sunvane.core.problem.Require;

/** What a chart shows. How it looks is left to whoever draws it. */
public sealed interface Chart {
    String title();

    /** A sentence on how to read it, or empty. */
    String note();

    /** Named values: one for each category of a {@link Categories} chart, or the sample of one box. */
    record Values(String name, double[] values, Tone tone) {
        public Values(String name, double[] values) {
            this(name, values, Tone.ANY);
        }
    }

    /** Lines and points over two numeric axes. Later series are drawn over earlier ones. */
    record Xy(String title, String note, Axis x, Axis y, List<Series> series) implements Chart {
        public Xy {
            series = List.copyOf(series);
        }
    }

    /** Values by category, such as months or models. */
    record Categories(String title, String note, Layout layout, List<String> categories, Axis y, List<Values> series)
            implements Chart {
        /** How the series of a category stand to each other. */
        public enum Layout {
            BARS,
            STACKED,
            /** Bars that lie down, first category on top: for rankings and long names. */
            ROWS,
            LINES
        }

        public Categories {
            categories = List.copyOf(categories);
            series = List.copyOf(series);
            for (Values values : series) {
                Require.that(values.values().length == categories.size(), title + " needs a value for each category");
            }
        }
    }

    /** The spread of samples: quartiles, median, extremes and the values themselves. */
    record Boxes(String title, String note, Axis y, List<Values> samples) implements Chart {
        public Boxes {
            samples = List.copyOf(samples);
        }
    }

    /** Counts of one sample in bins of equal width; on a log axis, of equal ratio. */
    record Histogram(String title, String note, Axis x, double[] sample) implements Chart {}

    /**
     * A value over an even grid.
     *
     * @param xs the columns' centres, evenly spaced
     * @param ys the rows' centres, evenly spaced
     * @param values {@code values[column][row]}
     */
    record HeatMap(String title, String note, Axis x, Axis y, Axis z, double[] xs, double[] ys, double[][] values)
            implements Chart {}
}
