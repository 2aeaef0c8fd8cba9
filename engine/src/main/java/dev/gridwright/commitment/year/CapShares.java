package dev.gridwright.commitment.year;

import dev.gridwright.commitment.Totals;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.commitment.program.ImresProgram;
import dev.gridwright.commitment.solve.Committer;
import dev.gridwright.parallel.Workers;
import dev.gridwright.solver.HighsSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/**
 * Divides a cap among the blocks of a year so that a tonne is worth the same in each. Every block is run, relaxed, on a
 * ladder of carbon prices, and gets what it emits at the price at which all together meet the cap.
 *
 * @param windowTonnes by block, with its overlaps
 * @param ownTonnes by block, in its own hours
 * @param pricePerTonne the lowest on the ladder at which the cap is met
 */
public record CapShares(double[] windowTonnes, double[] ownTonnes, double pricePerTonne) {
    private static final double STEP_BETWEEN_PRICES = 1.4;

    public record Task(Period window, int overlapHours) {}

    /** A block's emissions at each price. */
    public record Ladder(double[] windowTonnes, double[] ownTonnes) {}

    static CapShares each(int blocks, double tonnes, double pricePerTonne) {
        double[] shares = DoubleStream.generate(() -> tonnes).limit(blocks).toArray();
        return new CapShares(shares, shares, pricePerTonne);
    }

    static CapShares of(CommitmentCase fixed, List<Task> blocks, Workers workers, IntConsumer done) {
        double cap = fixed.rules().co2CapTonnes() * fixed.years();
        double[] window = new double[blocks.size()];
        double[] own = new double[blocks.size()];
        if (blocks.size() == 1) {
            return each(1, cap, fixed.rules().lostLoadCostPerMwh());
        }
        List<Ladder> ladders;
        try (Workers.Session<CommitmentCase> session = workers.share(fixed)) {
            ladders = session.map(blocks, CapShares::climb, done);
        }
        double[] totals = new double[ladders.get(0).ownTonnes.length];
        Arrays.setAll(
                totals,
                rung -> ladders.stream()
                        .mapToDouble(each -> each.ownTonnes[rung])
                        .sum());
        int dearer = 0;
        while (dearer < totals.length - 1 && totals[dearer] > cap) {
            dearer++;
        }
        int cheaper = totals[dearer] > cap ? dearer : Math.max(0, dearer - 1);
        double mix = cheaper == dearer ? 0 : (cap - totals[dearer]) / (totals[cheaper] - totals[dearer]);
        double spare = Math.max(0, cap - totals[0]) / blocks.size();
        for (int block = 0; block < own.length; block++) {
            Ladder ladder = ladders.get(block);
            window[block] = spare + mix * ladder.windowTonnes[cheaper] + (1 - mix) * ladder.windowTonnes[dearer];
            own[block] = spare + mix * ladder.ownTonnes[cheaper] + (1 - mix) * ladder.ownTonnes[dearer];
        }
        return new CapShares(window, own, prices(fixed)[dearer]);
    }

    private static double[] prices(CommitmentCase fixed) {
        double highest = fixed.rules().lostLoadCostPerMwh();
        DoubleStream rungs = DoubleStream.iterate(1, price -> price < highest, price -> price * STEP_BETWEEN_PRICES);
        return DoubleStream.concat(DoubleStream.of(0, highest), rungs).sorted().toArray();
    }

    /** With a cap of 0, the price of exceeding it is a carbon price. */
    private static Ladder climb(CommitmentCase fixed, Task block) {
        double[] prices = prices(fixed);
        Ladder ladder = new Ladder(new double[prices.length], new double[prices.length]);
        ImresProgram model = Committer.program(fixed, block.window, 0);
        try (HighsSolver solver = new HighsSolver(model.program())) {
            for (int rung = 0; rung < prices.length; rung++) {
                model.priceExcessCo2At(prices[rung]);
                Schedule schedule = model.schedules(solver.solve()).get(0);
                Schedule own = schedule.slice(block.overlapHours, schedule.hours() - block.overlapHours);
                ladder.windowTonnes[rung] = Totals.co2Tonnes(fixed, schedule);
                ladder.ownTonnes[rung] = Totals.co2Tonnes(fixed, own);
            }
        }
        return ladder;
    }
}
