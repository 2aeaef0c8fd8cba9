package dev.gridwright.report.comparison;

import dev.gridwright.report.comparison.SweepSpace.Factor;
import dev.gridwright.report.comparison.SweepSpace.Level;
import dev.gridwright.report.page.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Where some factors of a sweep are held. The usual place is the one that the scenario itself states. */
record Held(String name, int offset, boolean usual) {
    /** Of too many, an even spread that includes the usual one. */
    static List<Held> combinations(List<Factor> factors, int most) {
        List<Held> all = List.of(new Held("", 0, true));
        for (Factor factor : factors) {
            List<Held> longer = new ArrayList<>();
            for (Held before : all) {
                for (Level level : factor.levels()) {
                    String name = (factor.name().equals("Scenario") ? "" : Phrases.within(factor.name()) + " ")
                            + factor.describe(level);
                    longer.add(new Held(
                            before.name.isEmpty() ? name : before.name + "; " + name,
                            before.offset + level.offset(),
                            before.usual && level.equals(factor.levels().get(factor.usual()))));
                }
            }
            all = longer;
        }
        List<Held> every = all;
        int step = (every.size() + most - 1) / most;
        int usual = placeOfUsual(every);
        return IntStream.range(0, every.size())
                .filter(index -> index % step == usual % step)
                .mapToObj(every::get)
                .toList();
    }

    static int placeOfUsual(List<Held> held) {
        return IntStream.range(0, held.size())
                .filter(index -> held.get(index).usual)
                .findFirst()
                .orElse(0);
    }
}
