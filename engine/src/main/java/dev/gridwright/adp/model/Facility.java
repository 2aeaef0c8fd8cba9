package dev.gridwright.adp.model;

import dev.gridwright.system.Band;
import dev.gridwright.system.Require;
import dev.gridwright.system.Technology;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something with a capacity that makes, moves or stores energy. Nodes and signals are given by name. */
public sealed interface Facility {
    String name();

    Capacity capacity();

    /** What a plant draws from a node for each MWh that it makes. */
    record Input(String node, double perMwh) {
        public Input {
            Require.positive("the input from " + node, perMwh);
        }
    }

    /**
     * A conversion, or without inputs a resource or an import. Capacity, costs and emissions count at its output.
     *
     * @param profile the share of the capacity that is available; more than 1 counts as 1
     * @param priceFactor multiplies the marginal costs
     */
    record Plant(
            String name,
            Capacity capacity,
            String node,
            List<Input> inputs,
            List<Band> bands,
            @Nullable String profile,
            @Nullable String priceFactor)
            implements Facility {
        public Plant {
            inputs = List.copyOf(inputs);
            bands = List.copyOf(bands);
        }
    }

    /** Carries energy between two nodes. Capacity and cost count where it arrives. */
    record Link(
            String name,
            Capacity capacity,
            String from,
            String to,
            boolean bothWays,
            double efficiency,
            double costPerMwh)
            implements Facility {
        public Link {
            Require.positive("the efficiency of " + name, efficiency);
            Require.nonNegative("the cost of " + name, costPerMwh);
        }
    }

    /**
     * A store of any carrier, which spills what it cannot hold.
     *
     * @param ratings its name, hours, efficiencies and costs. The capacity there is not read.
     * @param charges false if only the inflow fills it
     * @param inflow in MW of stored energy
     * @param holdingCostPerMwhHour the penalty on holding water of section 7.3
     * @param finalValuePerMwh what is left at the horizon's end earns this
     */
    record Reservoir(
            Technology.Storage ratings,
            Capacity capacity,
            String node,
            boolean charges,
            @Nullable String inflow,
            double initialMwh,
            double holdingCostPerMwhHour,
            double finalValuePerMwh)
            implements Facility {
        public Reservoir {
            String name = ratings.name();
            Require.nonNegative("the capacity of " + name, capacity.existing());
            Require.that(
                    initialMwh >= 0 && initialMwh <= capacity.existing(), name + " must hold its start", initialMwh);
            Require.nonNegative("the holding cost of " + name, holdingCostPerMwhHour);
            Require.nonNegative("the final value of " + name, finalValuePerMwh);
        }

        @Override
        public String name() {
            return ratings.name();
        }

        public double hours() {
            return ratings.hours();
        }
    }
}
