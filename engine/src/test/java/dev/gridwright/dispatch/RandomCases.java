package dev.gridwright.dispatch;

import dev.gridwright.series.ForecastSettings;
import dev.gridwright.series.HourlySeries;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import dev.gridwright.system.Band;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Policy;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Ramp;
import dev.gridwright.system.Steering;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Seeded systems that seek out trouble: zero capacities, equal and negative prices, prices beyond the penalty,
 * shortage, forced surplus, several stores and short horizons. Round numbers are favoured, as they make ties.
 */
public final class RandomCases {
    private final SplittableRandom random;
    private final double sizeMw;
    private boolean byUnit;
    private int hours = 48;

    private RandomCases(long seed) {
        random = new SplittableRandom(seed);
        sizeMw = pick(1, 100, 100, 1e5);
    }

    public static OperatingCase of(long seed) {
        return new RandomCases(seed).build();
    }

    /** The same system with frequent outages, end values for its stores, and at times a steering in two parts. */
    public static OperatingCase withRisks(long seed) {
        RandomCases cases = new RandomCases(seed);
        return cases.addRisks(cases.build());
    }

    /** Each band has its own ramp. Odd seeds have risks too. */
    public static OperatingCase ofUnits(long seed) {
        RandomCases cases = new RandomCases(seed);
        cases.byUnit = true;
        return seed % 2 == 0 ? cases.build() : cases.addRisks(cases.build());
    }

    /** Odd seeds have risks too. */
    public static OperatingCase overHours(long seed, int hours) {
        RandomCases cases = new RandomCases(seed);
        cases.hours = hours;
        return seed % 2 == 0 ? cases.build() : cases.addRisks(cases.build());
    }

    private OperatingCase addRisks(OperatingCase plain) {
        Map<String, List<Outages.Units>> outages = new HashMap<>();
        Map<String, List<Double>> endValues = new HashMap<>();
        for (Technology technology : plain.system().technologies()) {
            if (technology instanceof Technology.Dispatchable plant) {
                outages.put(
                        plant.name(),
                        plant.bands().stream()
                                .map(band -> new Outages.Units(
                                        pick(0, 0.1, 0.5),
                                        pick(1, 5, 30),
                                        sizeMw * pick(0.07, 0.25, Double.POSITIVE_INFINITY)))
                                .toList());
            } else if (technology instanceof Technology.Storage) {
                endValues.put(
                        technology.name(),
                        List.of(pick(90, 5000), pick(40, 90), 10.0, 0.0).subList(random.nextInt(3), (int) pick(3, 4)));
            }
        }
        Steering split = new Steering(List.of(
                new Steering.Part(0.3, 20, Map.of("plant1", 30.0, "variable1", 5.0), 0),
                new Steering.Part(0.7, 80, Map.of(), 100)));
        return plain.with(new Outages(outages, random.nextLong()))
                .with(plain.operation()
                        .withEndValues(endValues)
                        .withSteering(random.nextInt(4) == 0 ? split : Steering.NONE));
    }

    private OperatingCase build() {
        List<Technology> technologies = new ArrayList<>();
        Map<String, HourlySeries> profiles = new HashMap<>();
        boolean unramped = random.nextInt(4) == 0;
        for (int i = random.nextInt(3); i > 0; i--) {
            Offer offer = new Offer(pick(0, 0, 0, 10), pick(0, 0, 30), Emissions.NONE);
            technologies.add(new Technology.Variable("variable" + i, 2 * capacity(), null, offer));
            profiles.put("variable" + i, series(1));
        }
        for (int i = unramped ? 1 : random.nextInt(4); i > 0; i--) {
            technologies.add(new Technology.Storage(
                    "store" + i,
                    2 * capacity(),
                    null,
                    pick(0.5, 1, 4, 6),
                    pick(1, 0.9, 0.9, 0.5),
                    pick(1, 0.9, 0.9, 0.73),
                    pick(0, 0, 2),
                    pick(0, 0, 5)));
        }
        for (int i = random.nextInt(4); i > 0; i--) {
            technologies.add(dispatchable("plant" + i, unramped));
        }
        Policy policy = new Policy(pick(0, 0, 50), pick(0, 400), pick(0, 900));
        return new OperatingCase(
                new PowerSystem(technologies, policy, pick(3000, 3000, 3000, 60, 20)),
                new SeriesSet(new Timeline(null, hours), series(sizeMw), profiles),
                operation());
    }

    private Technology dispatchable(String name, boolean unramped) {
        int count = (int) pick(1, 1, 2, 5);
        List<Band> bands = new ArrayList<>();
        for (int band = 0; band < count; band++) {
            double cost = pick(0, 10, 10, 40, 90, -25, 100 * random.nextDouble());
            Emissions rates = new Emissions(pick(0, 0.5, 1), pick(0, 0.001), pick(0, 0.002));
            bands.add(new Band(1.0 / count, new Offer(cost, pick(0, 0, 0, 15), rates)));
        }
        boolean slow = !unramped && random.nextBoolean();
        Ramp ramp = unramped || random.nextInt(3) == 0
                ? Ramp.UNLIMITED
                : new Ramp(pick(0, 0.04, 0.25, 1, random.nextDouble()), pick(0, 0.04, 0.25, 1, random.nextDouble()));
        return new Technology.Dispatchable(
                name, capacity(), null, slow ? Technology.Speed.SLOW : Technology.Speed.FAST, ramp, bands);
    }

    private Operation operation() {
        int horizon = (int) pick(1, 2, 3, 6, 12, 36);
        ForecastSettings.Method[] methods = ForecastSettings.Method.values();
        return Operation.DEFAULT
                .withLookahead(horizon, random.nextInt(horizon))
                .withReserveFactor(pick(1, 1, 0.9, 1.2))
                .withPartitions((int) pick(1, 1, 2))
                .withRamping(random.nextInt(4) == 0 || byUnit ? Operation.Ramping.UNIT : Operation.Ramping.TECHNOLOGY)
                .withRampBasis(random.nextInt(4) == 0 ? Operation.RampBasis.COMMITTED : Operation.RampBasis.INSTALLED)
                .withForecast(ForecastSettings.DEFAULT
                        .withMethod(methods[random.nextInt(methods.length)])
                        .withPersistence(pick(0, 0.9, 1))
                        .withSeed(random.nextLong()));
    }

    private HourlySeries series(double most) {
        boolean round = random.nextBoolean();
        double[] actual = new double[hours];
        double[] dayAhead = new double[hours];
        Arrays.setAll(actual, hour -> most * (round ? pick(0, 0.25, 0.5, 0.5, 1) : random.nextDouble()));
        Arrays.setAll(dayAhead, hour -> Math.min(most, actual[hour] * pick(0.5, 1, 1, 1.25)));
        return new HourlySeries(actual, dayAhead, null, 0.1);
    }

    private double capacity() {
        return sizeMw * pick(0, 0.25, 0.5, 1, random.nextDouble(), random.nextDouble());
    }

    private double pick(double... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
