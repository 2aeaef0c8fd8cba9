package dev.gridwright.imports;

import dev.gridwright.files.Problems;
import dev.gridwright.files.Words;
import dev.gridwright.imports.Sheet.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells what is on a PyPSA network's electricity buses from what belongs to other carriers. */
final class PypsaSectors {
    private static final String ELECTRIC_CARRIERS = "ac|dc|electricity|electric|power|low voltage";

    /** The names of the components that are left out. */
    final List<String> others = new ArrayList<>();

    private final PypsaFolder network;
    private final Problems problems;
    private final Map<String, Boolean> isElectric = new HashMap<>();

    PypsaSectors(PypsaFolder network, Problems problems) {
        this.network = network;
        this.problems = problems;
        network.active("buses")
                .forEach(bus -> isElectric.put(
                        bus.text("name"), Words.fold(bus.text("carrier", "AC")).matches(ELECTRIC_CARRIERS)));
    }

    boolean onElectricBus(Row component, String attribute) {
        String bus = component.text(attribute);
        Boolean electric = isElectric.get(bus);
        if (electric == null) {
            problems.add(
                    component.place(attribute),
                    "There is no bus " + Words.quote(bus) + ".",
                    Words.suggest(bus, isElectric.keySet()));
        }
        return electric != null && electric;
    }

    List<Row> electric(String kind) {
        List<Row> kept = new ArrayList<>();
        for (Row component : network.active(kind)) {
            if (onElectricBus(component, "bus") && (!kind.equals("generators") || component.number("sign", 1) == 1)) {
                kept.add(component);
            } else {
                others.add(component.text("name"));
            }
        }
        return kept;
    }
}
