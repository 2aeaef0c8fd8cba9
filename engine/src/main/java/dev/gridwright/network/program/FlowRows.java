package dev.gridwright.network.program;

import dev.gridwright.network.model.Line;
import dev.gridwright.solver.LinearProgram.Row;
import dev.gridwright.solver.LinearProgram.Variable;
import dev.gridwright.solver.Solution;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** (4), (5) and (8) for each line in each hour of a day. */
final class FlowRows {
    private final DayFrame frame;
    private final Row[][] balance;
    private final Variable[][] angle;
    private final Variable[][] flow;

    FlowRows(DayFrame frame, BusRows buses) {
        this.frame = frame;
        balance = buses.balance;
        angle = buses.angle;
        flow = new Variable[frame.network.lines().size()][frame.hours];
        IntStream.range(0, flow.length).forEach(this::addFlow);
    }

    private void addFlow(int index) {
        Line line = frame.network.lines().get(index);
        for (int t = 0; t < frame.hours; t++) {
            if (hasOwnFlow(line)) {
                addChosenFlow(index, line, t);
            } else {
                addExistingFlow(line, t);
            }
        }
    }

    private static boolean hasOwnFlow(Line line) {
        return line.isCandidate() || !line.obeysFlowLaw();
    }

    /** (4) and (5) */
    private void addExistingFlow(Line line, int t) {
        double susceptance = 1 / line.reactancePu();
        if (Double.isFinite(line.ratingMw())) {
            Row rating = frame.ties.row(frame.label("rating", line.name(), t));
            rating.plus(susceptance, angle[line.from()][t]).plus(-susceptance, angle[line.to()][t]);
            rating.within(-line.ratingMw() - line.shiftMw(), line.ratingMw() - line.shiftMw());
        }
    }

    /** (4) and (8). The paper omits that an unbuilt line carries nothing. */
    private void addChosenFlow(int index, Line line, int t) {
        Capacity built = frame.layout.investments().circuit(index);
        Variable mw = frame.ties.within(
                frame.label("flow", line.name(), t),
                built.times(frame.layout.angles().finiteRatingMw(line)));
        flow[index][t] = mw;
        balance[line.from()][t].plus(-1, mw);
        balance[line.to()][t].plus(1, mw);
        if (line.obeysFlowLaw()) {
            double susceptance = 1 / line.reactancePu();
            Consumer<Row> departure = row ->
                    row.plus(1, mw).plus(-susceptance, angle[line.from()][t]).plus(susceptance, angle[line.to()][t]);
            Capacity allowed = built.complement().times(frame.layout.angles().bigMw(index));
            frame.ties.keepWithin(frame.label("flow_law", line.name(), t), departure, line.shiftMw(), allowed);
        }
    }

    double[][] flowsMw(Solution solution) {
        double[][] flows = DayFrame.values(solution, flow);
        for (int index = 0; index < flows.length; index++) {
            Line line = frame.network.lines().get(index);
            for (int t = 0; t < frame.hours && !hasOwnFlow(line); t++) {
                double difference = solution.value(angle[line.from()][t]) - solution.value(angle[line.to()][t]);
                flows[index][t] = difference / line.reactancePu() + line.shiftMw();
            }
        }
        return flows;
    }
}
