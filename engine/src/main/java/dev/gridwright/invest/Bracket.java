package dev.gridwright.invest;

/**
 * Closes in on where a costly function passes 0, from a point inside, where it is at most 0, and a point outside. It is
 * the Illinois form of false position.
 */
final class Bracket {
    private double inside;
    private double insideValue;
    private double outside;
    private double outsideValue;
    private int lastSide;

    Bracket(double inside, double insideValue, double outside, double outsideValue) {
        this.inside = inside;
        this.insideValue = insideValue;
        this.outside = outside;
        this.outsideValue = outsideValue;
    }

    /** A function that stays at 0 inside gives no slope, and is bisected. */
    double next() {
        return inside + (outside - inside) * (insideValue < 0 ? insideValue / (insideValue - outsideValue) : 0.5);
    }

    void add(double point, double value) {
        int side = value > 0 ? 1 : -1;
        double kept = side == lastSide ? 0.5 : 1;
        if (side > 0) {
            outside = point;
            outsideValue = value;
            insideValue *= kept;
        } else {
            inside = point;
            insideValue = value;
            outsideValue *= kept;
        }
        lastSide = side;
    }

    double outside() {
        return outside;
    }

    double width() {
        return Math.abs(outside - inside);
    }
}
