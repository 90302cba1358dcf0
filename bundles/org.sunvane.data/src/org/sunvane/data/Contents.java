package org.sunvane.data;

import java.util.List;

/** What a data file holds. */
public sealed interface Contents {
    /** The sorts of contents. */
    enum Kind {
        RECORDS("records in time"),
        CURVES("I-V curves"),
        TURBINE("a turbine's power curve");

        private final String description;

        Kind(String description) {
            this.description = description;
        }

        public String describe() {
            return description;
        }
    }

    Kind kind();

    record Records(TimeSeries series) implements Contents {
        @Override
        public Kind kind() {
            return Kind.RECORDS;
        }
    }

    record Curves(List<MeasuredCurve> curves) implements Contents {
        public Curves {
            curves = List.copyOf(curves);
        }

        @Override
        public Kind kind() {
            return Kind.CURVES;
        }
    }

    record Turbine(TurbineTable table) implements Contents {
        @Override
        public Kind kind() {
            return Kind.TURBINE;
        }
    }
}
