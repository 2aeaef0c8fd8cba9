package dev.gridwright.adp.model;

import dev.gridwright.series.chance.Draws;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** One future, the paper's ω. It follows from the run's seed and its own number alone. */
public record SamplePath(List<YearDraw> years) {
    public SamplePath {
        years = List.copyOf(years);
    }

    public static SamplePath forTraining(EnergyModel model, long seed, long number) {
        return draw(
                model,
                model.history().training(),
                Draws.stream(seed, 2 * number).split());
    }

    /** Never one of the training paths, though it may meet the same recorded years. */
    public static SamplePath forTesting(EnergyModel model, long seed, long number) {
        return draw(
                model,
                model.history().testing(),
                Draws.stream(seed, 2 * number + 1).split());
    }

    private static SamplePath draw(EnergyModel model, List<Integer> historyYears, SplittableRandom random) {
        List<YearDraw> years = new ArrayList<>();
        double[] trends = new double[model.signals().size()];
        Arrays.fill(trends, 1);
        int world = 0;
        for (int year = 0; year < model.horizon().years(); year++) {
            double[] factors = new double[trends.length];
            for (int index = 0; index < trends.length; index++) {
                Signal signal = model.signals().get(index);
                factors[index] = trends[index]
                        * Noise.factor(signal.noise().yearly(), random.nextGaussian())
                        * model.worlds().get(world).factors().getOrDefault(signal.name(), 1.0);
                trends[index] *=
                        (1 + signal.growth()) * Noise.factor(signal.noise().walk(), random.nextGaussian());
            }
            int historyYear = historyYears.get(random.nextInt(historyYears.size()));
            years.add(new YearDraw(
                    year, world, historyYear, factors, survival(model, year, random.split()), random.nextLong()));
            world = Draws.outcome(model.worlds().get(world).oddsOf(model.worlds()), random);
        }
        return new SamplePath(years);
    }

    private static double[] survival(EnergyModel model, int year, SplittableRandom random) {
        return model.facilities().stream()
                .map(Facility::capacity)
                .mapToDouble(
                        each -> random.nextDouble() < each.lossProbability() && year > 0 ? 1 - each.lossShare() : 1)
                .toArray();
    }

    /** The share of a facility's capacity in year {@code from} that chance has left by year {@code to}. */
    public double survival(int facility, int from, int to) {
        double share = 1;
        for (int year = from + 1; year <= to; year++) {
            share *= years.get(year).survival()[facility];
        }
        return share;
    }
}
