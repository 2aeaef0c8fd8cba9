package dev.gridwright.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints what docs/performance.md shows. Each row appears at once, so that a failure loses none before it. */
@SuppressWarnings("AnnotateFormatMethod")
final class Markdown {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    private Markdown() {}

    static void table(String... headings) {
        System.out.println();
        row("%s", String.join(" | ", headings));
        System.out.println("|---".repeat(headings.length) + "|");
    }

    /** The format has a bar between each two cells. */
    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    static void paragraph(String format, Object... values) {
        System.out.println("\n" + String.format(Locale.ROOT, format, values));
    }

    /** To three digits, or a dash for what could not be measured. */
    static String figure(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        BigDecimal rounded = new BigDecimal(value, THREE_DIGITS);
        return rounded.scale() < 0 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
    }

    static String seconds(double value) {
        return figure(value) + " s";
    }
}
