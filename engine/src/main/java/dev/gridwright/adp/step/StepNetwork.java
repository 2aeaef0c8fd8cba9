package dev.gridwright.adp.step;

import dev.gridwright.adp.model.Demand;
import dev.gridwright.adp.model.EnergyModel;
import dev.gridwright.adp.model.Facility;
import dev.gridwright.adp.model.Facility.Input;
import dev.gridwright.adp.model.Facility.Link;
import dev.gridwright.adp.model.Facility.Plant;
import dev.gridwright.adp.model.Facility.Reservoir;
import dev.gridwright.adp.step.StepProgram.Entry;
import dev.gridwright.adp.value.ValueTable;
import dev.gridwright.system.Band;
import dev.gridwright.system.Offer;
import dev.gridwright.system.Technology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The network as the rows and columns of one step, in MW: a row (2) for each node and a row (3) for each reservoir.
 * The arcs are the first columns. Each row reads: what arrives − what leaves = what is demanded − what flows in.
 */
public final class StepNetwork {
    /** In place of a signal or a column. */
    public static final int NONE = -1;

    /**
     * A column that belongs to a facility.
     *
     * @param share its limit for each unit of the facility's capacity
     * @param delivers false for charging, which is not output
     */
    public record Arc(int facility, double share, Offer offer, int profile, int priceFactor, boolean delivers) {}

    /** A demand, with the column of what is unserved. */
    public record Sink(Demand demand, int row, int signal, int unserved) {}

    /** A reservoir, with its columns. Those from {@code firstLevel} on are the segments of its value function. */
    public record Store(
            Reservoir reservoir,
            int facility,
            int row,
            int nodeRow,
            int inflow,
            int discharge,
            int charge,
            int spill,
            int firstLevel) {}

    public final EnergyModel model;
    public final List<Arc> arcs = new ArrayList<>();
    public final List<Sink> sinks = new ArrayList<>();
    public final List<Store> stores = new ArrayList<>();

    private final List<List<Entry>> columns = new ArrayList<>();
    private final Map<String, Integer> nodeRows = new HashMap<>();
    private final int reservoirs;

    public StepNetwork(EnergyModel model) {
        this.model = model;
        reservoirs = model.reservoirs().size();
        // For each reservoir, its place among the facilities and its first arc.
        List<int[]> places = new ArrayList<>();
        for (int index = 0; index < model.facilities().size(); index++) {
            Facility facility = model.facilities().get(index);
            if (facility instanceof Plant plant) {
                addPlant(index, plant);
            } else if (facility instanceof Link link) {
                addLink(index, link);
            } else {
                places.add(new int[] {index, arcs.size()});
                addPassages(index, (Reservoir) facility, places.size() - 1);
            }
        }
        for (Demand demand : model.demands()) {
            int row = rowOf(demand.node());
            sinks.add(new Sink(demand, row, signal(demand.signal()), addColumn(Map.of(row, 1.0))));
        }
        places.forEach(place -> addStore(place[0], place[1]));
    }

    /** A program of this shape, with nothing filled in. */
    StepProgram newProgram() {
        return new StepProgram(reservoirs + nodeRows.size(), columns);
    }

    private void addPlant(int facility, Plant plant) {
        for (Band band : plant.bands()) {
            Map<Integer, Double> entries = new TreeMap<>(Map.of(rowOf(plant.node()), 1.0));
            for (Input input : plant.inputs()) {
                entries.merge(rowOf(input.node()), -input.perMwh(), Double::sum);
            }
            int profile = signal(plant.profile());
            arcs.add(new Arc(facility, band.capacityShare(), band.offer(), profile, signal(plant.priceFactor()), true));
            addColumn(entries);
        }
    }

    private void addLink(int facility, Link link) {
        Arc arc = new Arc(facility, 1, Offer.at(link.costPerMwh()), NONE, NONE, true);
        addTransfer(arc, rowOf(link.from()), 1 / link.efficiency(), rowOf(link.to()), 1);
        if (link.bothWays()) {
            addTransfer(arc, rowOf(link.to()), 1 / link.efficiency(), rowOf(link.from()), 1);
        }
    }

    private void addPassages(int facility, Reservoir reservoir, int row) {
        int node = rowOf(reservoir.node());
        Technology.Storage perMwh = reservoir.ratings().withCapacity(1);
        Arc discharge =
                new Arc(facility, perMwh.maxDischargeMw(), Offer.at(perMwh.dischargeCostPerMwh()), NONE, NONE, true);
        addTransfer(discharge, row, 1 / perMwh.dischargeEfficiency(), node, 1);
        if (reservoir.charges()) {
            Arc charge =
                    new Arc(facility, perMwh.maxChargeMw(), Offer.at(perMwh.chargeCostPerMwh()), NONE, NONE, false);
            addTransfer(charge, node, 1, row, perMwh.chargeEfficiency());
        }
    }

    private void addStore(int facility, int discharge) {
        Reservoir reservoir = (Reservoir) model.facilities().get(facility);
        int row = stores.size();
        int charge = reservoir.charges() ? discharge + 1 : NONE;
        int spill = addColumn(Map.of(row, -1.0));
        for (int segment = 0; segment < ValueTable.MOST_SEGMENTS; segment++) {
            addColumn(Map.of(row, -1.0));
        }
        int inflow = signal(reservoir.inflow());
        stores.add(new Store(
                reservoir, facility, row, rowOf(reservoir.node()), inflow, discharge, charge, spill, spill + 1));
    }

    private void addTransfer(Arc arc, int fromRow, double taken, int toRow, double given) {
        Map<Integer, Double> entries = new TreeMap<>(Map.of(toRow, given));
        entries.merge(fromRow, -taken, Double::sum);
        arcs.add(arc);
        addColumn(entries);
    }

    private int addColumn(Map<Integer, Double> entries) {
        columns.add(entries.entrySet().stream()
                .map(entry -> new Entry(entry.getKey(), entry.getValue()))
                .toList());
        return columns.size() - 1;
    }

    private int rowOf(String node) {
        return nodeRows.computeIfAbsent(node, name -> reservoirs + nodeRows.size());
    }

    private int signal(@Nullable String name) {
        return name == null ? NONE : model.signalIndex(name);
    }
}
