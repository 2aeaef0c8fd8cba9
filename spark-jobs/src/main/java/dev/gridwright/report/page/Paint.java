package dev.gridwright.report.page;

import java.util.List;

/** A colour as {@code #RRGGBB}. Hatching, or dashes on a line, tells two uses of one colour apart. */
public record Paint(String colour, boolean hatched) {
    public static final Paint INK = solid("#111111");
    public static final Paint SLATE = solid("#5B6B86");
    public static final Paint PALE = solid("#A9B4C6");
    public static final Paint ALARM = new Paint("#B2182B", true);

    /** For what is not a technology. It differs in lightness, which every reader sees. */
    private static final List<String> SHADES =
            List.of("#1B2A49", "#8FA6CE", "#8C4A63", "#D9B99B", "#4F6DA3", "#7F7F7F");

    public static Paint solid(String colour) {
        return new Paint(colour, false);
    }

    public static Paint shade(int index) {
        return new Paint(SHADES.get(index % SHADES.size()), index / SHADES.size() % 2 == 1);
    }
}
