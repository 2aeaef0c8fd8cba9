package dev.gridwright.adp.step;

import static dev.gridwright.adp.SmallModels.ONE_WORLD;
import static dev.gridwright.adp.SmallModels.conversion;
import static dev.gridwright.adp.SmallModels.model;
import static dev.gridwright.adp.SmallModels.plant;
import static dev.gridwright.adp.SmallModels.years;
import static dev.gridwright.adp.model.Capacity.UNLIMITED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gridwright.adp.SmallModels;
import dev.gridwright.adp.model.Capacity;
import dev.gridwright.adp.model.Facility;
import dev.gridwright.adp.model.Facility.Input;
import dev.gridwright.adp.model.Signal;
import dev.gridwright.system.Offer;
import java.util.List;
import org.junit.jupiter.api.Test;

class NetworkFaultsTest {
    private static final Facility WELL = conversion("well", UNLIMITED, "gas", Offer.FREE);

    private static NetworkFaults faults(Facility... facilities) {
        List<Signal> signals = List.of(Signal.known("load", 1), Signal.known("rain", 1));
        return new NetworkFaults(model(years(1, 1), ONE_WORLD, signals, facilities));
    }

    private static Facility makes(String node, Input... inputs) {
        return conversion(node + " from " + inputs[0].node(), UNLIMITED, node, Offer.FREE, inputs);
    }

    @Test
    void aDemandNeedsASourceForEveryInputOnItsWay() {
        Facility needsBoth = makes("power", new Input("gas", 2), new Input("water", 1));
        assertThat(faults(WELL, needsBoth).unreachableDemands()).hasSize(1);
        assertThat(faults(WELL, needsBoth, makes("water", new Input("gas", 1))).unreachableDemands())
                .isEmpty();
    }

    @Test
    void capacityMustExistOrBeBuildable() {
        assertThat(faults(plant("none", Capacity.fixed(0), 1)).unreachableDemands())
                .hasSize(1);
        assertThat(faults(plant("new", SmallModels.buildable(1, 0, 1), 1)).unreachableDemands())
                .isEmpty();
        assertThat(faults(SmallModels.lake(1, 1, 0)).unreachableDemands()).isEmpty();
    }

    @Test
    void aPlantMayNeedALittleOfWhatItMakes() {
        NetworkFaults faults = faults(WELL, makes("power", new Input("gas", 2), new Input("power", 0.1)));
        assertThat(faults.unreachableDemands()).isEmpty();
        assertThat(faults.energyCreatingLoops()).isEmpty();
    }

    @Test
    void namesALoopThatGainsAndNothingElse() {
        // 1 MWh of power gives 1 / 1.25 of hydrogen, and that 1 / (1.25 × 0.799) = 1.001 of power.
        Facility out = makes("hydrogen", new Input("power", 1.25));
        Facility back = makes("power", new Input("hydrogen", 0.799));
        Facility heatPump = makes("heat", new Input("power", 0.3));
        assertThat(faults(WELL, heatPump, out, back).energyCreatingLoops()).containsExactly(out, back);
        assertThat(faults(WELL, heatPump, out, makes("power", new Input("hydrogen", 0.8)))
                        .energyCreatingLoops())
                .isEmpty();
    }

    @Test
    void namesALinkThatGainsBothWays() {
        Facility link = new Facility.Link("line", UNLIMITED, "power", "far", true, 1.05, 0);
        assertThat(faults(link).energyCreatingLoops()).containsExactly(link);
    }
}
