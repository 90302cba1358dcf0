package org.sunvane.data.text;

import static org.sunvane.core.unit.Constants.SECONDS_PER_DAY;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.sunvane.data.Limits;

/** Streams a sheet as tab-separated text, in which a line's number is its row's, and dates are written as in ISO 8601. */
final class SheetReader extends Reader {
    private static final int LAST_ROW = 1 << 20;
    private static final int LAST_SERIAL = 2_958_465;
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[(?!h+\\])[^\\]]*\\]|[\\\\_*].|general");
    private static final Pattern BREAK = Pattern.compile("[\\t\\r\\n]+");

    /** What a cell's format makes of its number. */
    private enum Shown {
        NUMBER,
        PERCENT,
        DATE,
        DATE_AND_CLOCK,
        CLOCK,
        /** Hours that run on past 24. */
        ELAPSED
    }

    private final ReadableWorkbook book;
    private final String sheet;
    private final LocalDate epoch;
    private final StringBuilder pending = new StringBuilder();
    private final Map<Integer, Shown> formats = new HashMap<>();
    private Iterator<Row> rows;
    private int taken;
    private int line;

    SheetReader(ReadableWorkbook book, String sheet, LocalDate epoch) {
        this.epoch = epoch;
        this.book = book;
        this.sheet = sheet;
    }

    @Override
    public int read(char[] buffer, int offset, int most) throws IOException {
        try {
            if (rows == null) {
                rows = book.findSheet(sheet).orElseThrow().openStream().iterator();
            }
            if (taken == pending.length()) {
                if (!rows.hasNext()) {
                    return -1;
                }
                write(rows.next());
            }
        } catch (IOException | RuntimeException e) {
            throw Workbook.damaged(e);
        }
        int count = Math.min(most, pending.length() - taken);
        pending.getChars(taken, taken + count, buffer, offset);
        taken += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private void write(Row row) {
        pending.setLength(0);
        taken = 0;
        for (line++; line < Math.min(row.getRowNum(), LAST_ROW); line++) {
            pending.append('\n');
        }
        // Many cells can share one long text, so the line limit has to hold here too.
        int longest = pending.length() + Limits.LINE;
        for (int i = 0; i < row.getCellCount() && pending.length() <= longest; i++) {
            Cell cell = row.getCell(i);
            pending.append(i > 0 ? "\t" : "").append(cell == null ? "" : text(cell));
        }
        pending.append('\n');
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            Shown shown = formats.computeIfAbsent(cell.getDataFormatId(), id -> shown(id, cell.getDataFormatString()));
            double value = number.doubleValue();
            if (shown == Shown.PERCENT && Double.isFinite(value)) {
                return BigDecimal.valueOf(value).scaleByPowerOfTen(2) + " %";
            }
            return shown == Shown.NUMBER || value < 0 || value > LAST_SERIAL
                    ? unambiguous(number.toString())
                    : moment(value, shown);
        }
        String raw = cell.getValue() == null ? cell.getRawValue() : cell.getText();
        String text = raw == null ? "" : BREAK.matcher(raw).replaceAll(" ");
        return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** In a text cell the point of 1.514 may mark thousands. That of a number cell cannot, and one more digit says so. */
    private static String unambiguous(String number) {
        return NumberReader.isAmbiguous(number) ? number + "0" : number;
    }

    private String moment(double serial, Shown shown) {
        long seconds = Math.round(serial * SECONDS_PER_DAY);
        if (shown == Shown.ELAPSED && seconds > SECONDS_PER_DAY) {
            return String.format(Locale.ROOT, "%d:%02d", (seconds + 30) / 3600, (seconds + 30) / 60 % 60);
        }
        if (seconds < SECONDS_PER_DAY
                || (shown == Shown.CLOCK || shown == Shown.ELAPSED) && seconds == SECONDS_PER_DAY) {
            return seconds == SECONDS_PER_DAY
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        LocalDateTime moment = epoch.atStartOfDay().plusSeconds(seconds);
        return seconds % SECONDS_PER_DAY == 0 && shown != Shown.DATE_AND_CLOCK
                ? moment.toLocalDate().toString()
                : moment.toString();
    }

    /** The built-in formats are those of ECMA-376 part 1, 18.8.30. */
    private static Shown shown(Integer id, String format) {
        int number = id == null ? 0 : id;
        String signs = format == null
                ? ""
                : LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (signs.matches(".*([dy]|mmm).*") || number >= 14 && number <= 17 || number == 22) {
            return signs.contains("h") || number == 22 ? Shown.DATE_AND_CLOCK : Shown.DATE;
        }
        if (signs.contains("[h") || number == 46) {
            return Shown.ELAPSED;
        }
        if (signs.matches(".*[hs].*") || number >= 18 && number <= 21) {
            return Shown.CLOCK;
        }
        return signs.contains("%") || number == 9 || number == 10 ? Shown.PERCENT : Shown.NUMBER;
    }
}
