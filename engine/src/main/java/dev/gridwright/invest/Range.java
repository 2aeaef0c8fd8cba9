package dev.gridwright.invest;

import dev.gridwright.system.Require;
import java.math.BigDecimal;
import java.math.MathContext;

/** Evenly spaced values. They are counted in decimal, so that 0.9 + 2 x 0.1 is 1.1, and is not missed. */
public record Range(double first, double last, double step) {
    public Range {
        Require.that(Double.isFinite(first) && last >= first && Double.isFinite(last), "a range must rise", last);
        Require.positive("a range's step", step);
    }

    /** A double, as a mistyped range may hold more values than a long can count. */
    public double size() {
        BigDecimal span = BigDecimal.valueOf(last).subtract(BigDecimal.valueOf(first));
        return Math.floor(span.divide(BigDecimal.valueOf(step), MathContext.DECIMAL64)
                        .doubleValue())
                + 1;
    }

    public double value(long index) {
        return BigDecimal.valueOf(first)
                .add(BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(index)))
                .doubleValue();
    }
}
