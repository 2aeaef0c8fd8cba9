package dev.gridwright.scenario.commitment;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.scenario.yaml.Section;
import dev.gridwright.system.Investment;
import dev.gridwright.system.Technology;
import dev.gridwright.system.planning.Sizing;

/** Reads how large something is, or may be made. */
final class Sizings {
    private Sizings() {}

    /** Of wind, solar or a store's MWh. */
    static Sizing of(Technology technology, Section keys, Problems problems) {
        Investment investment = technology.investment();
        Section invest = keys.section("invest");
        return investment == null
                ? Sizing.given(technology.capacity(), 0)
                : chosen(investment, invest.number("unit_size", 0), invest, problems);
    }

    static Sizing chosen(Investment investment, double unitSize, Section invest, Problems problems) {
        Sizing sizing = new Sizing(investment, unitSize);
        if (sizing.leastNewUnits() > sizing.mostNewUnits()) {
            problems.add(
                    invest.place("min"),
                    "No whole number of new units of " + Words.number(unitSize)
                            + " gives a capacity from `min` to `max`.",
                    "Widen the bounds, or change `unit_size`.");
        }
        return sizing;
    }

    static void warnOfUnusedCapacity(Section keys, Problems problems) {
        if (keys.has("invest") && keys.has("capacity")) {
            problems.warn(
                    keys.place("capacity"), "This has no effect beside `invest`. What stands is `invest.existing`.");
        }
    }
}
