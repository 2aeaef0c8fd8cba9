package dev.gridwright.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** What {@code inspect.js} saw of the open page. */
record Seen(
        String title,
        String answer,
        String text,
        int foreignElements,
        int overflow,
        List<Figure> figures,
        List<Chart> charts,
        int undrawn) {

    record Chart(String title, int pixels, boolean fits, List<String> axes, List<String> names) {}

    record Figure(List<String> source, String text) {
        private static final Map<String, Double> WORDS =
                Map.of("thousand", 1e3, "million", 1e6, "billion", 1e9, "GW", 1e3, "TW", 1e6);

        /** As a reader would take it, in dollars, MW, MWh or tonnes. */
        double value() {
            return digits().doubleValue() * multiple();
        }

        /** Half of its last digit, and at most half a percent. */
        double rounding() {
            return Math.min(digits().ulp().doubleValue() / 2 * multiple(), Math.max(1e-4, 0.005 * Math.abs(value())));
        }

        private BigDecimal digits() {
            return new BigDecimal(text.replace('−', '-').replaceAll("[$,]", "").split("[ %]", 2)[0]);
        }

        private double multiple() {
            boolean isShare =
                    text.endsWith("%") && !source.get(source.size() - 1).endsWith("percent");
            return WORDS.entrySet().stream()
                    .filter(word -> text.contains(word.getKey()))
                    .mapToDouble(Map.Entry::getValue)
                    .findFirst()
                    .orElse(isShare ? 0.01 : 1);
        }
    }

    static Seen in(Chromium browser) throws IOException {
        try (InputStream script = Seen.class.getResourceAsStream("inspect.js")) {
            return new Gson()
                    .fromJson(browser.evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8)), Seen.class);
        }
    }

    List<String> titles() {
        return charts.stream().map(Chart::title).toList();
    }

    Chart chart(String title) {
        return charts.stream()
                .filter(each -> each.title.equals(title))
                .findFirst()
                .orElseThrow();
    }
}
