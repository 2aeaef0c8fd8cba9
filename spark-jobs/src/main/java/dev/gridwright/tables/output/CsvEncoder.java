package dev.gridwright.tables.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** UTF-8 CSV with plain numbers and ISO times, safe to open in a spreadsheet. */
final class CsvEncoder implements RowEncoder {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
    private static final Pattern FORMULA_START = Pattern.compile("[\\t\\r]|\\s*[=+\\-@＝＋－＠]");
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-]\\d+(\\.\\d+)?");

    private final List<OutputColumn> columns;
    private final CSVPrinter printer;

    CsvEncoder(OutputStream out, List<OutputColumn> columns) throws IOException {
        this.columns = columns;
        printer = new CSVPrinter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), FORMAT);
        printer.printRecord(columns.stream().map(column -> inert(column.name())).toList());
    }

    @Override
    public void write(@Nullable Object[] cells) throws IOException {
        for (int i = 0; i < cells.length; i++) {
            Object cell = cells[i];
            printer.print(cell == null ? "" : text(columns.get(i).type(), cell));
        }
        printer.println();
    }

    private static String text(OutputColumn.Type type, Object cell) {
        return switch (type) {
            case NUMBER -> plain(((Number) cell).doubleValue());
            case TEXT -> inert((String) cell);
            case INTEGER, TIME, BOOLEAN -> cell.toString();
        };
    }

    private static String plain(double number) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number);
    }

    /** Spreadsheets take a cell that starts with an apostrophe for text. */
    private static String inert(String text) {
        boolean formula = FORMULA_START.matcher(text).lookingAt()
                && !SIGNED_NUMBER.matcher(text).matches();
        return formula ? "'" + text : text;
    }

    @Override
    public void finish() throws IOException {
        printer.flush();
    }
}
