package dev.gridwright.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches the names that users type, and quotes their text in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int LONGEST_LIST = 20;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

    private Words() {}

    /** What two names share if they differ only in letter case and padding. */
    public static String fold(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return SPACES.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Short, and without the control characters that would steer a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "`" + CONTROLS.matcher(shown).replaceAll(" ") + "`";
    }

    public static String list(Collection<String> names) {
        String shown = names.stream().limit(LONGEST_LIST).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > LONGEST_LIST ? shown + " and " + (names.size() - LONGEST_LIST) + " more" : shown;
    }

    /** A finite number without an exponent, trailing zeros or round-off. */
    public static String number(double value) {
        return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
    }

    /** A cure for a name that is not known: the nearest one if it is close, and otherwise all of them. */
    public static String suggest(String name, Collection<String> known) {
        return nearest(name, known)
                .map(each -> "Did you mean " + quote(each) + "?")
                .orElse(known.isEmpty() ? "There are none." : "Choose from " + list(known) + ".");
    }

    public static Optional<String> nearest(String name, Collection<String> known) {
        String typed = fold(name.substring(0, Math.min(name.length(), LONGEST_QUOTE)));
        return known.stream()
                .filter(each -> edits(typed, fold(each)) <= Math.max(1, typed.length() / 3)
                        || (typed.length() > 2 && fold(each).startsWith(typed))
                        || typed.startsWith(fold(each) + "_"))
                .min(Comparator.comparingInt(each -> edits(typed, fold(each))));
    }

    /** Insertions, deletions, changes and swaps of neighbours. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][Math.min(to.length(), 2 * LONGEST_QUOTE) + 1];
        int last = cost[0].length - 1;
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= last; j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][last];
    }
}
