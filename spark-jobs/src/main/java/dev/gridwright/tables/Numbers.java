package dev.gridwright.tables;

import dev.gridwright.tables.TableOptions.Decimal;
import java.util.regex.Pattern;

/** Numbers as people write them: either decimal mark, thousands separators, and a dollar or percent sign. */
public final class Numbers {
    private static final int LONGEST = 64;
    private static final Pattern POINT = grammar("\\.", ",");
    private static final Pattern COMMA = grammar(",", ".");

    private Numbers() {}

    private static Pattern grammar(String mark, String otherMark) {
        String grouped = "[1-9]\\d{0,2}([" + otherMark + " '’\\u00A0\\u202F\\u2009])\\d{3}(?:\\1\\d{3})*";
        String digits = "(?:(?:" + grouped + "|\\d+)(?:" + mark + "\\d*)?|" + mark + "\\d+)";
        return Pattern.compile("[-+−]?(?:\\$ ?)?" + digits + "(?:[eE][-+]?\\d{1,3})?(?:\\h?%)?");
    }

    /** NaN if the text is no number with this decimal mark. 45% is 0.45. */
    public static double parse(String text, Decimal decimal) {
        char mark = decimal == Decimal.POINT ? '.' : ',';
        if (text.isEmpty() || text.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(text, mark)) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (!(decimal == Decimal.POINT ? POINT : COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if (symbol == mark || symbol == '−') {
                plain.append(symbol == mark ? '.' : '-');
            } else if (Character.isLetterOrDigit(symbol) || symbol == '-') {
                plain.append(symbol);
            }
        }
        return Double.parseDouble(plain.toString()) / (text.endsWith("%") ? 100 : 1);
    }

    /** Only digits and at most one mark, as nearly every cell is. */
    private static boolean isPlain(String text, char mark) {
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char symbol = text.charAt(i);
            if (symbol == mark) {
                marks++;
            } else if (symbol < '0' || symbol > '9') {
                return false;
            }
        }
        return marks <= 1 && marks < text.length();
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, Decimal.POINT)) || !Double.isNaN(parse(text, Decimal.COMMA));
    }
}
