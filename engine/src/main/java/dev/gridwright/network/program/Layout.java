package dev.gridwright.network.program;

import dev.gridwright.network.model.Network;
import java.util.stream.IntStream;

/** A network with what is worked out once for all of its days. */
public final class Layout {
    private final Network network;
    private final Investments investments;
    private final Angles angles;

    public Layout(Network network) {
        this.network = network;
        investments = new Investments(network);
        double[] largest = investments.firstStage().box().upper();
        double mostStoredMw = IntStream.range(0, network.stores().size())
                .mapToDouble(store -> investments.store(store).charge().in(largest))
                .sum();
        double mostLinkedMw = network.lines().stream()
                .filter(line -> !line.obeysFlowLaw() && Double.isFinite(line.ratingMw()))
                .mapToDouble(line -> line.ratingMw())
                .sum();
        angles = new Angles(network, network.peakLoadMw() + mostStoredMw + mostLinkedMw);
    }

    public Network network() {
        return network;
    }

    public Investments investments() {
        return investments;
    }

    Angles angles() {
        return angles;
    }
}
