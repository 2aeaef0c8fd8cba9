package dev.gridwright.markov.model;

import java.util.ArrayList;
import java.util.List;

/** New units of one plant that ramp alike. Capacity is counted as units by vintage, in the order of {@link #allOf}. */
public record Vintage(int plant, Plant.Expansion expansion, double rampFactor) {
    public static List<Vintage> allOf(MarkovModel model) {
        List<Vintage> vintages = new ArrayList<>();
        ScenarioTree tree = model.tree();
        for (int p = 0; p < model.plants().size(); p++) {
            Plant.Expansion expansion = model.plants().get(p).expansion();
            for (int n = 0; expansion != null && n < tree.size(); n++) {
                Vintage offered = new Vintage(p, expansion, rampFactor(model, p, n));
                if (tree.canOrder(n, expansion.leadStages()) && !vintages.contains(offered)) {
                    vintages.add(offered);
                }
            }
        }
        return vintages;
    }

    public boolean isOfferedAt(MarkovModel model, int node) {
        return model.tree().canOrder(node, expansion.leadStages()) && rampFactor == rampFactor(model, plant, node);
    }

    private static double rampFactor(MarkovModel model, int plant, int node) {
        return model.plants().get(plant).role() == Plant.Role.RAMPING
                ? model.tree().node(node).rampFactor()
                : 1;
    }
}
