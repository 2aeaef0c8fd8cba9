package dev.gridwright.solver.benders;

import java.util.List;

/**
 * What the master decides and pays.
 *
 * @param penalty for each unit by which the blocks' surplus falls short of 0
 * @param moneyUnit about a thousandth of the total cost, in which the solver is to count
 */
public record FirstStage(List<Choice> choices, double fixedCost, double penalty, double moneyUnit) {
    public FirstStage {
        choices = List.copyOf(choices);
    }

    public Box box() {
        return new Box(
                choices.stream().mapToDouble(Choice::lower).toArray(),
                choices.stream().mapToDouble(Choice::upper).toArray());
    }

    public double cost(double[] plan) {
        double cost = fixedCost;
        for (int i = 0; i < choices.size(); i++) {
            cost += choices.get(i).cost() * plan[i];
        }
        return cost;
    }
}
