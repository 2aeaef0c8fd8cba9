package dev.gridwright.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.series.Partition;
import dev.gridwright.system.Band;
import dev.gridwright.system.Technology;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the reported hours of random systems against the rules, using only the system's own records. */
class ReportedHoursTest {
    private OperatingCase operated;
    private double slackMw;

    static LongStream seeds() {
        return LongStream.range(2000, 2400);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void energyBalancesAndEveryLimitHolds(long seed) {
        operated = RandomCases.of(seed);
        slackMw = 1e-8 * Arrays.stream(operated.series().load().actual()).max().orElseThrow();
        List<DispatchedHour> hours = TinyCases.hours(operated);
        assertThat(hours).hasSize(operated.series().timeline().hours());
        List<Integer> firstRows =
                operated.partitions().stream().map(Partition::firstRow).toList();
        for (DispatchedHour hour : hours) {
            double supplyMw = Arrays.stream(hour.outputMw()).sum()
                    - Arrays.stream(hour.chargeMw()).sum();
            assertThat(supplyMw + hour.unservedMw() - hour.dumpedMw())
                    .isCloseTo(operated.series().load().actual()[hour.row()], within(slackMw));
            assertThat(Math.min(hour.unservedMw(), hour.dumpedMw())).isZero();
            DispatchedHour before = firstRows.contains(hour.row()) ? null : hours.get(hour.row() - 1);
            for (int index = 0; index < hour.outputMw().length; index++) {
                checkLimits(operated.system().technologies().get(index), index, hour, before);
            }
        }
    }

    private void checkLimits(Technology technology, int index, DispatchedHour hour, DispatchedHour before) {
        double outputMw = hour.outputMw()[index];
        assertThat(outputMw).isNotNegative();
        if (technology instanceof Technology.Variable) {
            double share = operated.series().profile(technology.name()).actual()[hour.row()];
            assertThat(hour.curtailedMw()[index]).isNotNegative();
            assertThat(outputMw + hour.curtailedMw()[index]).isCloseTo(share * technology.capacity(), within(slackMw));
        } else if (technology instanceof Technology.Storage store) {
            double inMwh = hour.chargeMw()[index] * store.chargeEfficiency();
            double outMwh = outputMw / store.dischargeEfficiency();
            assertThat(inMwh).isBetween(0.0, store.capacity() / store.hours() + slackMw);
            assertThat(outMwh).isBetween(0.0, store.capacity() / store.hours() + slackMw);
            assertThat(hour.levelMwh()[index]).isBetween(0.0, store.capacity());
            if (before != null) {
                assertThat(hour.levelMwh()[index])
                        .isCloseTo(before.levelMwh()[index] + inMwh - outMwh, within(slackMw));
            }
        } else if (technology instanceof Technology.Dispatchable plant) {
            double ceilingMw = ceilingMw(plant, index, hour);
            assertThat(ceilingMw).isLessThanOrEqualTo(plant.capacity() + slackMw);
            assertThat(outputMw).isLessThanOrEqualTo(ceilingMw + slackMw);
            if (before != null) {
                boolean committed = operated.operation().rampBasis() == Operation.RampBasis.COMMITTED;
                double riseMw = plant.ramp().upShare() * (committed ? ceilingMw : plant.capacity());
                double fallMw =
                        plant.ramp().downShare() * (committed ? ceilingMw(plant, index, before) : plant.capacity());
                assertThat(outputMw - before.outputMw()[index]).isBetween(-fallMw - slackMw, riseMw + slackMw);
            }
        }
    }

    private static double ceilingMw(Technology.Dispatchable plant, int index, DispatchedHour hour) {
        return plant.speed() == Technology.Speed.SLOW ? hour.ceilingMw()[index] : plant.capacity();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theYearsCostIsThatOfItsHours(long seed) {
        operated = RandomCases.of(seed);
        Operation own = operated.operation();
        // Bands fill cheapest first only where they share a ramp.
        operated = operated.with(own.withRamping(Operation.Ramping.TECHNOLOGY));
        double cost = 0;
        double size = 0;
        for (DispatchedHour hour : TinyCases.hours(operated)) {
            cost += (hour.unservedMw() + hour.dumpedMw()) * operated.system().unservedCostPerMwh();
            size += hour.loadMw();
            for (int index = 0; index < hour.outputMw().length; index++) {
                cost += costOf(
                        operated.system().technologies().get(index), hour.outputMw()[index], hour.chargeMw()[index]);
            }
        }
        assertThat(TinyCases.seriesCost(operated)).isCloseTo(cost, within(1e-8 * size));
    }

    private double costOf(Technology technology, double outputMw, double chargeMw) {
        if (technology instanceof Technology.Storage store) {
            return chargeMw * store.chargeCostPerMwh() + outputMw * store.dischargeCostPerMwh();
        }
        List<Band> bands = technology instanceof Technology.Dispatchable plant
                ? plant.bands()
                : List.of(new Band(1, ((Technology.Variable) technology).offer()));
        double cost = 0;
        double leftMw = outputMw;
        for (Band band :
                bands.stream().sorted(Comparator.comparingDouble(this::price)).toList()) {
            double usedMw = Math.min(leftMw, band.capacityShare() * technology.capacity());
            cost += usedMw * price(band);
            leftMw -= usedMw;
        }
        return cost;
    }

    private double price(Band band) {
        return band.offer().pricePerMwh(operated.system().policy());
    }
}
