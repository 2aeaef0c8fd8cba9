package dev.gridwright.tables;

import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the totals and notes below a table from its data, by comparing them with its first row. */
final class Footers {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?|sum:?|summe:?|gesamt:?|```");
    private static final Pattern LABEL =
            Pattern.compile("(?i).*[ :].*|average|mean|min(imum)?|max(imum)?|end", Pattern.DOTALL);

    private final int timeColumn;
    private final boolean startsWithNumber;

    Footers(RawRow first) {
        timeColumn = IntStream.range(0, first.width())
                .filter(column -> Stamp.parse(first.text(column)).isPresent())
                .findFirst()
                .orElse(-1);
        startsWithNumber = Numbers.isNumber(first.text(0));
    }

    /** Whether the row is a footer, provided that no data follows it. */
    boolean couldBe(RawRow row) {
        if (timeColumn >= 0) {
            String time = row.text(timeColumn);
            if (time.isEmpty()) {
                return !row.hasData() || !(row.text(0).isEmpty() || row.isData(0));
            }
            return !Character.isDigit(time.charAt(0)) && !row.isData(timeColumn);
        }
        String first = row.text(0);
        if (first.isEmpty() || Character.isDigit(first.charAt(0))) {
            return false;
        }
        return TOTAL.matcher(first).matches()
                || (startsWithNumber && LABEL.matcher(first).matches());
    }
}
