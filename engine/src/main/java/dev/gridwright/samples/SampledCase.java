package dev.gridwright.samples;

import dev.gridwright.dispatch.OperatingCase;
import dev.gridwright.dispatch.Simulation;
import dev.gridwright.dispatch.SimulationResult;
import dev.gridwright.dispatch.Totals;
import dev.gridwright.series.ForecastSettings;
import dev.gridwright.series.Partition;
import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;
import java.util.ArrayList;
import java.util.List;

/**
 * A case with its uncertain years. A sample is made from its seed where it is needed, so memory does not grow with them.
 *
 * @param addedLoadMw joins the load of every hour of every sample
 */
public record SampledCase(OperatingCase base, Samples samples, Risk risk, double addedLoadMw) {
    /** The least work that is a task of its own. */
    public record Piece(Sample sample, Partition partition) {}

    /** The case alone, as its one sample. */
    public static SampledCase of(OperatingCase operated) {
        return new SampledCase(operated, Samples.of(1), Risk.NEUTRAL, 0);
    }

    public SampledCase with(OperatingCase other) {
        return new SampledCase(other, samples, risk, addedLoadMw);
    }

    public SampledCase with(Samples other) {
        return new SampledCase(base, other, risk, addedLoadMw);
    }

    public SampledCase with(Risk other) {
        return new SampledCase(base, samples, other, addedLoadMw);
    }

    public SampledCase withAddedLoad(double mw) {
        return new SampledCase(base, samples, risk, mw);
    }

    public OperatingCase caseOf(Sample sample) {
        WeatherYears weather = samples.weather();
        Resampling resampling = samples.resampling();
        ForecastSettings forecast = base.operation().forecast();
        long seed = sample.seed(forecast.seed());
        SeriesSet series = weather == null ? base.series() : weather.read(sample.year());
        series = resampling == null ? series : resampling.draw(series, seed);
        return base.with(addedLoadMw == 0 ? series : withAddedLoad(series))
                .with(base.operation().withForecast(forecast.withSeed(seed)))
                .with(base.outages().withSeed(sample.seed(base.outages().seed())));
    }

    private SeriesSet withAddedLoad(SeriesSet series) {
        return new SeriesSet(series.timeline(), series.load().plus(addedLoadMw), series.profiles());
    }

    public Timeline timeline(Sample sample) {
        WeatherYears weather = samples.weather();
        return weather == null ? base.series().timeline() : weather.timeline(sample.year());
    }

    /** Each sample's partitions in turn. */
    public List<Piece> pieces() {
        return samples.all().stream()
                .flatMap(sample -> Partition.of(
                                timeline(sample), base.operation().partitions())
                        .stream()
                        .map(partition -> new Piece(sample, partition)))
                .toList();
    }

    public Totals run(Piece piece) {
        return new Simulation(caseOf(piece.sample)).run(piece.partition);
    }

    /** Every piece in turn, on this thread. */
    public SampledResult run() {
        return gather(pieces().stream().map(this::run).toList());
    }

    /** Takes the totals of all pieces, in their order. */
    public SampledResult gather(List<Totals> totals) {
        int partitions = base.operation().partitions();
        List<SimulationResult> results = new ArrayList<>();
        for (Sample sample : samples.all()) {
            int first = results.size() * partitions;
            results.add(
                    new SimulationResult(base.system(), timeline(sample), totals.subList(first, first + partitions)));
        }
        return new SampledResult(samples.all(), results);
    }
}
