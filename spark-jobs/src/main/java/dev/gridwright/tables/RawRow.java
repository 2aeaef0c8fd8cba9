package dev.gridwright.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of a text file or a row of a sheet, before it is known to be a title, the header or data.
 *
 * @param line counted from 1
 * @param cells each a String without padding, a Double, or a {@link Percent}
 */
record RawRow(int line, List<?> cells) {
    private static final Pattern NO_VALUE = Pattern.compile("(?i)-+|n/?[ae]|nan|null|empty|missing|#[a-z/0]+[!?]?");

    /** A number that a sheet shows with a percent sign. */
    record Percent(double share) {}

    /** Without the empty cells at its end, which a sheet keeps wherever they were once formatted. */
    static RawRow ofSheet(int line, List<?> cells) {
        return new RawRow(line, cells.subList(0, new RawRow(line, cells).width()));
    }

    static String spell(double number) {
        return number == (long) number ? Long.toString((long) number) : Double.toString(number);
    }

    /** Also without the no-break spaces, NULs and byte-order marks that exports leave. */
    static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char symbol) {
        return symbol <= ' '
                || (symbol > '~' && (Character.isSpaceChar(symbol) || symbol == 0xFEFF || symbol == 0x200B));
    }

    String text(int column) {
        Object cell = column < cells.size() ? cells.get(column) : "";
        if (cell instanceof Percent percent) {
            return spell(percent.share);
        }
        return cell instanceof Double number ? spell(number) : cell.toString();
    }

    List<String> texts() {
        return IntStream.range(0, cells.size()).mapToObj(this::text).toList();
    }

    /** Up to the last cell that holds something. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).equals("")) {
            width--;
        }
        return width;
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.equals("")).count();
    }

    /** Whether the cell is a number, a date, or a stand-in for a missing value. */
    boolean isData(int column) {
        String text = text(column);
        return Numbers.isNumber(text)
                || NO_VALUE.matcher(text).matches()
                || Stamp.parse(text).isPresent();
    }

    boolean hasData() {
        return IntStream.range(0, cells.size()).anyMatch(this::isData);
    }

    boolean isComment() {
        return !cells.isEmpty()
                && cells.get(0) instanceof String first
                && first.startsWith("#")
                && (first.startsWith("# ") || (width() == 1 && !isData(0)));
    }
}
