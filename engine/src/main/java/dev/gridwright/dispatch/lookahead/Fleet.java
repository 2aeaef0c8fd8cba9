package dev.gridwright.dispatch.lookahead;

import dev.gridwright.system.Band;
import dev.gridwright.system.Emissions;
import dev.gridwright.system.Offer;
import dev.gridwright.system.PowerSystem;
import dev.gridwright.system.Steering;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A system's plant, sorted by what ties it from hour to hour. Plant without capacity is left out.
 *
 * @param meritOrder all that no commitment or ramp holds back
 */
public record Fleet(SupplyCurve meritOrder, List<RampGroup> groups, List<Store> stores, double penaltyPerMwh) {
    /** Added for each cleaner offer at the same price, so that the cleanest runs first. It enters no reported cost. */
    private static final double DIRTIER_PER_MWH = 1e-6;

    /** Just over what burning a MWh in a store would earn at the lowest price. */
    private static final double BURN_SURCHARGE_MARGIN = 1.01;

    private static final Comparator<Emissions> CLEANEST_FIRST = Comparator.comparingDouble(Emissions::co2)
            .thenComparingDouble(Emissions::so2)
            .thenComparingDouble(Emissions::nox);

    /** Splits a system so that the bands of one technology share a ramp, with no end values and no steering. */
    public static Fleet byTechnology(PowerSystem system) {
        return of(system, false, Map.of(), Steering.NONE);
    }

    /**
     * Splits a system.
     *
     * @param byUnit whether each band has a ramp of its own
     * @param endValues by store, as in {@link Store}
     */
    public static Fleet of(PowerSystem system, boolean byUnit, Map<String, List<Double>> endValues, Steering steering) {
        List<Block> blocks = cleanestFirst(blocksOf(system, steering));
        double lowestPrice = blocks.stream().mapToDouble(Block::pricePerMwh).reduce(0, Math::min);
        List<Block> unramped = new ArrayList<>();
        List<RampGroup> groups = new ArrayList<>();
        List<Store> stores = new ArrayList<>();
        for (int index = 0; index < system.technologies().size(); index++) {
            Technology technology = system.technologies().get(index);
            List<Block> own = ownedBy(index, blocks);
            if (technology instanceof Technology.Storage storage && storage.capacity() > 0) {
                double lossShare = 1 - storage.chargeEfficiency() * storage.dischargeEfficiency();
                double surcharge = BURN_SURCHARGE_MARGIN * -lowestPrice * lossShare;
                List<Double> endValue = endValues.getOrDefault(storage.name(), List.of());
                stores.add(new Store(index, storage, storage.chargeCostPerMwh() + surcharge, endValue));
            } else if (technology instanceof Technology.Dispatchable plant && plant.tiesHours()) {
                int size = byUnit ? 1 : Math.max(1, own.size());
                for (int first = 0; first < own.size(); first += size) {
                    SupplyCurve supply = new SupplyCurve(own.subList(first, first + size));
                    groups.add(new RampGroup(index, plant.speed() == Technology.Speed.SLOW, plant.ramp(), supply));
                }
            } else {
                unramped.addAll(own);
            }
        }
        // Steering must never make it pay to shed load.
        double highestSurcharge = blocks.stream()
                .flatMap(block -> steering.parts().stream()
                        .map(part -> part.surchargePerMwh(
                                system.technologies().get(block.technology()).name(), block.offer())))
                .reduce(0.0, Math::max);
        double penaltyPerMwh = system.unservedCostPerMwh() + steering.unservedPerMwh() + highestSurcharge;
        return new Fleet(new SupplyCurve(unramped), groups, stores, penaltyPerMwh);
    }

    private static List<Block> ownedBy(int technology, List<Block> blocks) {
        return blocks.stream().filter(block -> block.technology() == technology).toList();
    }

    private static List<Block> blocksOf(PowerSystem system, Steering steering) {
        List<Block> blocks = new ArrayList<>();
        for (int index = 0; index < system.technologies().size(); index++) {
            Technology technology = system.technologies().get(index);
            List<Band> bands = technology.offers();
            boolean variable = technology instanceof Technology.Variable;
            for (int band = 0; band < bands.size(); band++) {
                Offer offer = bands.get(band).offer();
                Map<Double, Double> shareByPrice = new TreeMap<>();
                for (Steering.Part part : steering.parts()) {
                    // Adding 0 turns -0.0 into 0.0, so that equal prices also sort as equal.
                    double price =
                            offer.pricePerMwh(system.policy()) + part.surchargePerMwh(technology.name(), offer) + 0.0;
                    shareByPrice.merge(price, part.share(), Double::sum);
                }
                for (Map.Entry<Double, Double> part : shareByPrice.entrySet()) {
                    double capacityMw = bands.get(band).capacityShare() * technology.capacity() * part.getValue();
                    if (capacityMw > 0) {
                        blocks.add(new Block(index, band, variable, capacityMw, offer, part.getKey()));
                    }
                }
            }
        }
        return blocks;
    }

    private static List<Block> cleanestFirst(List<Block> blocks) {
        Map<Double, TreeMap<Emissions, List<Block>>> byPrice = new TreeMap<>();
        for (Block block : blocks) {
            byPrice.computeIfAbsent(block.pricePerMwh(), price -> new TreeMap<>(CLEANEST_FIRST))
                    .computeIfAbsent(block.offer().emissionsPerMwh(), emissions -> new ArrayList<>())
                    .add(block);
        }
        List<Block> ranked = new ArrayList<>();
        byPrice.forEach((price, byEmissions) -> {
            int cleaner = 0;
            for (List<Block> equals : byEmissions.values()) {
                double rankedPrice = price + DIRTIER_PER_MWH * cleaner++;
                equals.forEach(block -> ranked.add(block.atPrice(rankedPrice)));
            }
        });
        return ranked;
    }
}
