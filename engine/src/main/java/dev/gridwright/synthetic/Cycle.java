package dev.gridwright.synthetic;

/** A curve that repeats, through evenly spaced knots that each stand for the middle of their hour or month. */
record Cycle(double... knots) {
    /** @param phase 0 at the start of the day or year, and 1 at its end */
    double at(double phase) {
        double position = phase * knots.length - 0.5;
        int before = (int) Math.floor(position);
        double from = knots[Math.floorMod(before, knots.length)];
        double to = knots[Math.floorMod(before + 1, knots.length)];
        return from + (position - before) * (to - from);
    }
}
