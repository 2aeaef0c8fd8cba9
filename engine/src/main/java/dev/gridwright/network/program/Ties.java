package dev.gridwright.network.program;

import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import java.util.function.Consumer;

/**
 * How a day's equations enter a program, and how they are tied to the investments: by bounds where the plan is
 * given, and by rows where it is chosen too.
 */
interface Ties {
    /** What a variable or a row stands for, such as {@code flow[A1,d20,h17]}. */
    record Label(String kind, String owner, int day, int hour) {
        Label as(String otherKind) {
            return new Label(otherKind, owner, day, hour);
        }

        String text() {
            return kind + "[" + owner + ",d" + (day + 1) + ",h" + hour + "]";
        }
    }

    Variable variable(Label label);

    Row row(Label label);

    /** A new variable from 0 to the limit. */
    Variable upTo(Label label, Capacity limit);

    /** A new variable within the limit, either way. */
    Variable within(Label label, Capacity limit);

    /** Keeps a sum of terms within the limit of {@code centre}. */
    void keepWithin(Label label, Consumer<Row> terms, double centre, Capacity limit);
}
