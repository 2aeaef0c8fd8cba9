package dev.gridwright.solver.benders;

import dev.gridwright.solver.benders.MasterProgram.Level;
import dev.gridwright.solver.benders.MasterProgram.Optimum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the master over a pool of cuts. Cuts are dense, so the LP holds only those that have lately been tight, and
 * calls the others in when they are violated.
 */
final class Master implements AutoCloseable {
    private static final double VIOLATION_IN_MONEY_UNITS = 1e-7;
    private static final int CUTS_PER_ROUND = 60;
    private static final int SPARE_ROWS = 100;

    private static final class Held {
        final Cut cut;
        int lastTight;

        Held(Cut cut, int lastTight) {
            this.cut = cut;
            this.lastTight = lastTight;
        }
    }

    private record Violated(Cut cut, double by) {}

    private final Oracle oracle;
    private final Supplier<MasterProgram> emptyProgram;
    private final Set<Cut> inProgram = Collections.newSetFromMap(new IdentityHashMap<>());
    private List<Held> held = new ArrayList<>();
    private MasterProgram program;
    private int solves;

    Master(Oracle oracle, Space space, boolean projects) {
        this.oracle = oracle;
        emptyProgram = () -> new MasterProgram(oracle.first(), space, oracle.blocks(), projects);
        program = emptyProgram.get();
    }

    /** @throws dev.gridwright.solver.InfeasibleException if no plan in the box meets its sums and the level */
    Optimum solve(Box box, @Nullable Level level) {
        solves++;
        // The newest cuts are the likeliest to matter, and they keep the first LP bounded.
        oracle.newestCuts().forEach(this::hold);
        while (true) {
            Optimum optimum = program.solve(box, level);
            List<Cut> violated = violatedAt(optimum);
            if (violated.isEmpty()) {
                dropIdleCuts();
                return optimum;
            }
            violated.forEach(this::hold);
        }
    }

    List<Cut> heldCuts() {
        return held.stream().map(each -> each.cut).toList();
    }

    private void hold(Cut cut) {
        if (inProgram.add(cut)) {
            held.add(new Held(cut, solves - 1));
            program.add(cut);
        }
    }

    /** The worst few of each block. */
    private List<Cut> violatedAt(Optimum optimum) {
        double tolerance = VIOLATION_IN_MONEY_UNITS * oracle.first().moneyUnit();
        List<Violated> violated = new ArrayList<>();
        for (Cut cut : oracle.cuts()) {
            int block = cut.block();
            double by = cut.at(optimum.plan(), optimum.blockSurpluses()[block]) - optimum.blockCosts()[block];
            if (by > tolerance && !inProgram.contains(cut)) {
                violated.add(new Violated(cut, by));
            }
        }
        violated.sort(Comparator.comparingDouble(Violated::by).reversed());
        int[] taken = new int[oracle.blocks()];
        List<Cut> worst = new ArrayList<>();
        for (Violated each : violated) {
            if (taken[each.cut.block()]++ < Math.max(2, CUTS_PER_ROUND / taken.length)) {
                worst.add(each.cut);
            }
        }
        return worst;
    }

    private void dropIdleCuts() {
        boolean[] tight = program.tightCuts();
        int wanted = SPARE_ROWS;
        for (int row = 0; row < tight.length; row++) {
            if (tight[row]) {
                held.get(row).lastTight = solves;
                wanted += 2;
            }
        }
        if (held.size() > 1.5 * wanted) {
            keepOnly(IntStream.range(0, held.size())
                    .boxed()
                    .sorted(Comparator.comparingInt(row -> -held.get(row).lastTight))
                    .limit(wanted)
                    .mapToInt(Integer::intValue)
                    .sorted()
                    .toArray());
        }
    }

    private void keepOnly(int[] rows) {
        held = new ArrayList<>(IntStream.of(rows).mapToObj(held::get).toList());
        inProgram.clear();
        try (MasterProgram larger = program) {
            program = emptyProgram.get();
            for (Held each : held) {
                inProgram.add(each.cut);
                program.add(each.cut);
            }
            program.startFrom(larger, rows);
        }
    }

    @Override
    public void close() {
        program.close();
    }
}
