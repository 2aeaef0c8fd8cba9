package dev.gridwright.adp.step;

import static dev.gridwright.adp.step.StepNetwork.NONE;

import dev.gridwright.adp.model.YearDraw;
import dev.gridwright.adp.step.StepNetwork.Arc;
import dev.gridwright.adp.step.StepNetwork.Sink;
import dev.gridwright.adp.step.StepNetwork.Store;
import dev.gridwright.system.Policy;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Fills a program with one step after another of one year: all but the reservoirs' levels. */
public final class YearInputs {
    public final StepProgram program;

    private final StepNetwork network;
    private final double[][] signals;
    private final double[] capacities;
    private final Policy policy;
    private final int[] varyingArcs;
    private int step;

    public YearInputs(StepNetwork network, YearDraw draw, double[] capacities) {
        this.network = network;
        this.capacities = capacities;
        program = network.newProgram();
        signals = draw.signals(network.model);
        policy = network.model.worlds().get(draw.world()).policy();
        IntStream.range(0, network.arcs.size()).forEach(this::loadArc);
        varyingArcs = IntStream.range(0, network.arcs.size())
                .filter(column -> network.arcs.get(column).profile() != NONE
                        || network.arcs.get(column).priceFactor() != NONE)
                .toArray();
        network.sinks.forEach(
                sink -> program.cost[sink.unserved()] = sink.demand().unservedCostPerMwh());
        network.stores.forEach(store -> program.upper[store.spill()] = Double.POSITIVE_INFINITY);
    }

    public void load(int step) {
        this.step = step;
        for (int column : varyingArcs) {
            loadArc(column);
        }
        Arrays.fill(program.rhs, 0);
        for (Sink sink : network.sinks) {
            double demandMw = sink.demand().scale() * signals[sink.signal()][step];
            program.rhs[sink.row()] += demandMw;
            program.upper[sink.unserved()] = demandMw;
        }
        for (Store store : network.stores) {
            program.rhs[store.row()] = store.inflow() == NONE ? 0 : -signals[store.inflow()][step];
        }
    }

    /** The arc's limit in the loaded step, for each unit of its facility's capacity. */
    public double availability(Arc arc) {
        return arc.profile() == NONE ? arc.share() : arc.share() * Math.min(1, signals[arc.profile()][step]);
    }

    private void loadArc(int column) {
        Arc arc = network.arcs.get(column);
        double availability = availability(arc);
        program.upper[column] = availability == 0 ? 0 : availability * capacities[arc.facility()];
        double priceRise = arc.priceFactor() == NONE ? 0 : signals[arc.priceFactor()][step] - 1;
        program.cost[column] =
                arc.offer().pricePerMwh(policy) + priceRise * arc.offer().marginalCostPerMwh();
    }
}
