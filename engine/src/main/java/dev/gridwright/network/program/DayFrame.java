package dev.gridwright.network.program;

import dev.gridwright.network.model.Day;
import dev.gridwright.network.model.Network;
import dev.gridwright.network.program.Ties.Label;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the equations of one day share: how they enter the program, and the variables that cost or count. */
final class DayFrame {
    /** What a MWh of a variable costs, and adds to the surplus over the standard of (16). */
    record Account(Variable variable, double cost, double surplus) {}

    final Layout layout;
    final Network network;
    final Day day;
    final Ties ties;
    final int hours;
    final List<Account> accounts = new ArrayList<>();

    DayFrame(Layout layout, Day day, Ties ties) {
        this.layout = layout;
        this.day = day;
        this.ties = ties;
        network = layout.network();
        hours = network.weather().hoursPerDay();
    }

    Label label(String kind, String owner, int hour) {
        return new Label(kind, owner, day.index(), hour);
    }

    /** 0 where there is no variable. */
    static double[][] values(Solution solution, Variable[][] variables) {
        return Arrays.stream(variables)
                .map(hourly -> Arrays.stream(hourly)
                        .mapToDouble(each -> each == null ? 0 : solution.value(each))
                        .toArray())
                .toArray(double[][]::new);
    }
}
