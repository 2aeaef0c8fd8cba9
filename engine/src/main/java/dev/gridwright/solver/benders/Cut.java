package dev.gridwright.solver.benders;

/** Under any plan, a block's cost is at least constant + slopes · plan + price × the surplus that is asked of it. */
public record Cut(int block, double price, double constant, double[] slopes) {
    static Cut of(int block, double[] plan, Response response) {
        Cut throughOrigin = new Cut(block, response.price(), 0, response.slopes());
        double constant = response.cost() - throughOrigin.at(plan, response.surplus());
        return new Cut(block, response.price(), constant, response.slopes());
    }

    double at(double[] plan, double surplus) {
        double cost = constant + price * surplus;
        for (int i = 0; i < slopes.length; i++) {
            cost += slopes[i] * plan[i];
        }
        return cost;
    }
}
