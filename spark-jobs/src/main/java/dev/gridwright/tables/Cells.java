package dev.gridwright.tables;

import java.util.Arrays;

/** The cells of one column, packed so that a table takes little more memory than its file. */
final class Cells {
    private final StringBuilder texts = new StringBuilder();
    private int[] textEnds = new int[0];
    private double[] numbers = new double[0];
    private int size;
    private boolean showsPercent;

    int size() {
        return size;
    }

    int characters() {
        return texts.length();
    }

    boolean showsPercent() {
        return showsPercent;
    }

    void addPercent(double share) {
        showsPercent = true;
        add(share);
    }

    void add(String text) {
        showsPercent |= text.endsWith("%") && Numbers.isNumber(text);
        if (!text.isEmpty() || textEnds.length > 0) {
            if (size >= textEnds.length) {
                textEnds = Arrays.copyOf(textEnds, grown());
            }
            textEnds[size] = texts.append(text).length();
        }
        size++;
    }

    /** A number that the file stores as one, and which so needs no parsing. NaN is a blank. */
    void add(double number) {
        if (size >= numbers.length) {
            int filled = numbers.length;
            numbers = Arrays.copyOf(numbers, grown());
            Arrays.fill(numbers, filled, numbers.length, Double.NaN);
        }
        numbers[size] = number;
        add("");
    }

    void padTo(int rows) {
        while (size < rows) {
            add("");
        }
    }

    private int grown() {
        return size + size / 2 + 16;
    }

    /** NaN unless the cell is stored as a number. */
    double storedNumber(int row) {
        return row < numbers.length ? numbers[row] : Double.NaN;
    }

    /** Empty if the cell is blank or stored as a number. */
    String storedText(int row) {
        return textEnds.length == 0 ? "" : texts.substring(row == 0 ? 0 : textEnds[row - 1], textEnds[row]);
    }
}
