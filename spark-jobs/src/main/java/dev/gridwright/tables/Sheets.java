package dev.gridwright.tables;

import dev.gridwright.files.FileBytes;
import dev.gridwright.files.InputException;
import dev.gridwright.files.Words;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;

/** What the two Excel formats share. */
final class Sheets {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final int LAST_SERIAL_DAY = 2_958_465;

    private Sheets() {}

    /** Reads the sheet that the options name, or else the first visible one that holds anything. */
    static Table read(
            FileBytes content,
            TableOptions options,
            List<String> names,
            List<String> visible,
            IntFunction<Iterator<RawRow>> rowsOfSheet) {
        String file = content.file().toString();
        String wanted = options.sheet();
        List<String> fitting = wanted == null
                ? visible.stream()
                        .filter(name -> holdsAnything(rowsOfSheet.apply(names.indexOf(name))))
                        .toList()
                : names.stream()
                        .filter(name -> Words.fold(name).equals(Words.fold(wanted)))
                        .toList();
        if (fitting.isEmpty()) {
            throw wanted == null
                    ? new InputException(file, "The workbook is empty.", "Export it again.")
                    : new InputException(
                            file, "There is no sheet " + Words.quote(wanted) + ".", Words.suggest(wanted, names));
        }
        String sheet = fitting.get(0);
        List<String> warnings = fitting.size() == 1
                ? List.of()
                : List.of(file + ": Only the first of the sheets " + Words.list(fitting)
                        + " was read. Set `sheet` to choose.");
        return TableBuilder.of(
                        file + "[" + sheet + "]", rowsOfSheet.apply(names.indexOf(sheet)), options.headerRow(), true)
                .build(
                        warnings.isEmpty() ? "Excel" : "Excel, the first of the sheets " + Words.list(fitting),
                        Map.of(content.file(), content.sha256()),
                        warnings,
                        options,
                        true);
    }

    private static boolean holdsAnything(Iterator<RawRow> rows) {
        while (rows.hasNext()) {
            if (rows.next().width() > 0) {
                return true;
            }
        }
        return false;
    }

    /** A number as its format shows it: a date or a time of day in ISO form, a percentage, or just the number. */
    static Object cell(double number, int formatId, @Nullable String format, boolean countsFrom1904) {
        String pattern = format == null ? "" : format;
        boolean isDate = DateUtil.isInternalDateFormat(formatId) || DateUtil.isADateFormat(formatId, pattern);
        if (!isDate || !(number >= 0 && number <= LAST_SERIAL_DAY)) {
            return pattern.replaceAll("\"[^\"]*\"|\\\\.", "").contains("%")
                    ? new RawRow.Percent(number)
                    : (Object) number;
        }
        long seconds = Math.round(number * SECONDS_PER_DAY);
        if (seconds <= SECONDS_PER_DAY) {
            return seconds == SECONDS_PER_DAY
                    ? "24:00"
                    : LocalTime.ofSecondOfDay(seconds).toString();
        }
        return (countsFrom1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : Stamp.EXCEL_EPOCH)
                .plusSeconds(seconds)
                .toString();
    }
}
