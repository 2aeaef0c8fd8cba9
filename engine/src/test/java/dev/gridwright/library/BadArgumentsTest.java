package dev.gridwright.library;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Operation;
import dev.gridwright.invest.Candidate;
import dev.gridwright.samples.SampledCase;
import dev.gridwright.samples.Samples;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Vintages;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Policy;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Technology;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** No scenario reader stands before a program, so the records refuse what would give a wrong answer in silence. */
class BadArgumentsTest {
    private static final HourlySeries TWO_HOURS = HourlySeries.known(1, 1);
    private static final OperatingCase GAS = new OperatingCase(
            new PowerSystem(List.of(Technology.Dispatchable.of("gas", 1, Offer.at(50))), Policy.NONE, 3000),
            SeriesSet.of(TWO_HOURS),
            Operation.DEFAULT);

    private static void refuses(ThrowingCallable call, String... words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(words);
    }

    @Test
    void aSeriesMayHaveNoGap() {
        refuses(() -> SeriesSet.of(HourlySeries.known(1, Double.NaN)), "the load", "row 1");
        refuses(() -> GAS.series().withProfile("wind", TWO_HOURS.withDayAhead(Double.NaN, 1)), "wind", "row 0");
        refuses(() -> TWO_HOURS.withVintages(Vintages.of(List.of(), 3)), "must cover", "3");
    }

    @Test
    void emissionsAndTheirPricesAreNumbers() {
        refuses(() -> new Policy(0, Double.NaN, 0), "must be finite");
        refuses(() -> new Offer(1, 0, new Emissions(0, 0, Double.NaN)), "must be finite");
    }

    @Test
    void aPlanSizesEveryTechnology() {
        refuses(() -> new Candidate(List.of(), 1).applyTo(GAS), "for each technology");
    }

    @Test
    void savingsPairTheSameSamples() {
        SampledCase once = SampledCase.of(GAS);
        refuses(() -> once.run().savingAgainst(once.with(Samples.of(2)).run()), "the same samples");
    }
}
