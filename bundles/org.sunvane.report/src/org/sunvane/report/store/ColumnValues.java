package org.sunvane.report.store;

import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The values of a stored column. Those of a text column are all texts; those of a numeric one are all numbers, of which
 * an infinite one is a text too.
 */
record ColumnValues(double[] numbers, List<String> texts, int size) {
    /** Reads them without a boxed object for each number. */
    static final class Adapter extends TypeAdapter<ColumnValues> {
        @Override
        public ColumnValues read(JsonReader json) throws IOException {
            DoubleStream.Builder numbers = DoubleStream.builder();
            List<String> texts = new ArrayList<>();
            int size = 0;
            for (json.beginArray(); json.hasNext(); size++) {
                JsonToken token = json.peek();
                if (token == JsonToken.NULL) {
                    json.nextNull();
                    numbers.add(Double.NaN);
                    continue;
                }
                String text = json.nextString();
                if (token == JsonToken.STRING) {
                    texts.add(text);
                }
                if (token == JsonToken.NUMBER || text.equals("Infinity") || text.equals("-Infinity")) {
                    numbers.add(Double.parseDouble(text));
                }
            }
            json.endArray();
            ColumnValues cells = new ColumnValues(numbers.build().toArray(), texts, size);
            if (!cells.areNumbers() && !cells.areTexts()) {
                throw new JsonParseException("a column mixes texts and numbers at " + json.getPath());
            }
            return cells;
        }

        @Override
        public void write(JsonWriter json, ColumnValues cells) {
            throw new UnsupportedOperationException("ResultsWriter writes a column from its table");
        }
    }

    boolean areNumbers() {
        return numbers.length == size;
    }

    boolean areTexts() {
        return texts.size() == size;
    }
}
