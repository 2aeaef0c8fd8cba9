package dev.gridwright.imports;

import dev.gridwright.files.Words;
import dev.gridwright.imports.Sheet.Row;
import dev.gridwright.system.Investment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A PyPSA network, with all its electricity buses as one. Omitted attributes take PyPSA's defaults. */
final class PypsaImport {
    private static final String ELECTRIC_CARRIERS = "ac|dc|electricity|electric|power|low voltage";
    private static final double UNSERVED_COST = 10_000;
    private static final double HOURS_OF_A_FUEL_STORE = 168;
    private static final double HOURS_OF_A_BATTERY = 4;

    private final PypsaFolder network;
    private final Draft draft;
    private final Map<String, Boolean> isElectric = new HashMap<>();
    private final Map<String, Double> co2PerMwhOfFuel = new HashMap<>();
    private final List<Row> links;
    private final Set<Row> linksOfStores = new HashSet<>();
    private final List<String> otherSectors = new ArrayList<>();

    PypsaImport(Folder folder, Draft draft) {
        this.draft = draft;
        network = new PypsaFolder(folder, draft);
        network.active("buses")
                .forEach(bus -> isElectric.put(
                        bus.text("name"), Words.fold(bus.text("carrier", "AC")).matches(ELECTRIC_CARRIERS)));
        network.active("carriers")
                .forEach(each -> co2PerMwhOfFuel.put(each.text("name"), each.number("co2_emissions", 0)));
        links = network.active("links");
    }

    void run() {
        draft.credits.add(
                "A PyPSA network, under its own authors' terms. PyPSA's examples are by the PyPSA Contributors, CC BY 4.0.");
        draft.notes.add(
                "Costs keep the network's currency. What may be extended pays for all its capacity, `p_nom` included.");
        draft.settings.put("unserved_cost", UNSERVED_COST);
        draft.markPlaceholder("unserved_cost", "`unserved_cost`: PyPSA serves all load at any price.");
        addLoad();
        electric("generators").forEach(this::addGenerator);
        electric("storage_units").forEach(this::addStorageUnit);
        network.active("stores").forEach(this::addStore);
        listLosses();
        network.refuseStraySeries();
        network.listUnread();
    }

    private boolean onElectricBus(Row component, String attribute) {
        String bus = component.text(attribute);
        Boolean electric = isElectric.get(bus);
        if (electric == null) {
            draft.problems.add(
                    component.place(attribute),
                    "There is no bus " + Words.quote(bus) + ".",
                    Words.suggest(bus, isElectric.keySet()));
        }
        return electric != null && electric;
    }

    private List<Row> electric(String kind) {
        List<Row> kept = new ArrayList<>();
        for (Row component : network.active(kind)) {
            if (onElectricBus(component, "bus") && (!kind.equals("generators") || component.number("sign", 1) == 1)) {
                kept.add(component);
            } else {
                otherSectors.add(component.text("name"));
            }
        }
        return kept;
    }

    private double[] hourly(String kind, Row component, String attribute, double usual) {
        return network.hourly(kind, component.text("name"), attribute, () -> component.number(attribute, usual));
    }

    private double averaged(String kind, Row component, String attribute, double usual) {
        double[] values = hourly(kind, component, attribute, usual);
        if (Steps.varies(values)) {
            draft.lost.add("The changes over time of the " + kind + "' " + attribute + ". Each takes its mean.");
        }
        return Steps.mean(values);
    }

    private void addLoad() {
        List<Row> loads = electric("loads");
        if (loads.isEmpty()) {
            draft.problems.add(
                    "loads.csv", "There is no load on an electricity bus.", "Add one, or give its bus the carrier AC.");
        }
        draft.setLoad(
                loads.stream()
                        .map(load -> hourly("loads", load, "p_set", 0))
                        .reduce(new double[network.hours()], Steps::sum),
                null);
    }

    private void addGenerator(Row generator) {
        String name = generator.text("name");
        double[] available = hourly("generators", generator, "p_max_pu", 1);
        double co2 =
                co2PerMwhOfFuel.getOrDefault(generator.text("carrier", ""), 0.0) / generator.positive("efficiency", 1);
        double mostShare = Steps.peak(available);
        double mwPerNominal;
        Keys keys;
        if (Steps.varies(available) || mostShare <= 0) {
            mwPerNominal = Math.max(1, mostShare);
            keys = draft.addVariable(name, 0, Steps.divided(available, mwPerNominal), null);
            if (co2 != 0 || generator.limit("ramp_limit_up") < 1 || generator.limit("ramp_limit_down") < 1) {
                draft.lost.add("The emissions and ramp limits of generators whose p_max_pu changes over time.");
            }
        } else {
            mwPerNominal = mostShare;
            keys = draft.add(name, "fast")
                    .with("capacity", 0.0)
                    .unless(0, "co2", co2)
                    .withRamps(
                            generator.limit("ramp_limit_up") / mostShare,
                            generator.limit("ramp_limit_down") / mostShare);
        }
        if (mwPerNominal != 1) {
            draft.notes.add("A generator's capacity is its p_nom times its p_max_pu, where that is fixed or above 1.");
        }
        keys.unless(0, "marginal_cost", averaged("generators", generator, "marginal_cost", 0));
        size(keys, generator, "p_nom", mwPerNominal, 0);
    }

    private void addStorageUnit(Row unit) {
        double maxHours = unit.positive("max_hours", 1);
        double dispatchEfficiency = unit.efficiency("efficiency_dispatch");
        double hours = maxHours * dispatchEfficiency / unit.positive("p_max_pu", 1);
        Keys keys = draft.addStorage(
                        unit.text("name"), 0, hours, unit.efficiency("efficiency_store"), dispatchEfficiency)
                .unless(0, "discharge_cost", averaged("storage_units", unit, "marginal_cost", 0));
        size(keys, unit, "p_nom", maxHours, 0);
        draft.notes.add(Draft.STORAGE_NOTE);
    }

    /** A store on its own bus is a technology if one link fills it from the grid and one empties it. */
    private void addStore(Row store) {
        String name = store.text("name");
        if (onElectricBus(store, "bus")) {
            size(draft.addStorage(name, 0, 1, 1, 1), store, "e_nom", 1, 0);
            return;
        }
        List<Row> chargers = linksBetween("bus0", "bus1", store);
        List<Row> dischargers = linksBetween("bus1", "bus0", store);
        if (chargers.size() != 1 || dischargers.size() != 1 || linksOfStores.contains(chargers.get(0))) {
            otherSectors.add(name);
            return;
        }
        Row charger = chargers.get(0);
        Row discharger = dischargers.get(0);
        linksOfStores.addAll(List.of(charger, discharger));
        double chargeEfficiency = charger.efficiency("efficiency");
        double dischargeEfficiency = discharger.efficiency("efficiency");
        double hours = store.amount("e_nom", 0) / discharger.amount("p_nom", 0);
        boolean unsized = !(hours > 0 && Double.isFinite(hours));
        if (unsized) {
            hours = Words.fold(name + store.text("carrier", "")).contains("batter")
                    ? HOURS_OF_A_BATTERY
                    : HOURS_OF_A_FUEL_STORE;
        }
        Keys keys = draft.addStorage(name, 0, hours, chargeEfficiency, dischargeEfficiency)
                .unless(0, "charge_cost", charger.number("marginal_cost", 0))
                .unless(0, "discharge_cost", discharger.number("marginal_cost", 0) / dischargeEfficiency);
        // A link's capacity is measured where the energy enters it.
        size(keys, store, "e_nom", 1, (linkCost(charger) / chargeEfficiency + linkCost(discharger)) / hours);
        draft.lost.add(
                "The separate sizes of a store's two links. They follow from its `hours`, and its cost includes theirs.");
        if (unsized) {
            draft.markPlaceholder(keys, "The `hours` of " + Words.quote(name) + ", on which its `yearly_cost` rests.");
        }
    }

    private List<Row> linksBetween(String gridEnd, String storeEnd, Row store) {
        return links.stream()
                .filter(link -> link.text(storeEnd).equals(store.text("bus")) && onElectricBus(link, gridEnd))
                .toList();
    }

    private double linkCost(Row link) {
        return link.flag("p_nom_extendable", false) ? yearlyCost(link) : 0;
    }

    private double yearlyCost(Row component) {
        if (!component.text("overnight_cost", "").isEmpty()) {
            double lifetime = Math.min(1e6, Math.max(1e-6, component.limit("lifetime")));
            return Investment.annuity(component.amount("overnight_cost"), component.amount("discount_rate"), lifetime);
        }
        return component.amount("capital_cost", 0) / network.costedYears();
    }

    /** @param scale our MW or MWh for one unit of the nominal capacity */
    private void size(Keys keys, Row component, String nominal, double scale, double otherYearlyCost) {
        double capacity = scale * component.amount(nominal, 0);
        double min = scale * component.amount(nominal + "_min", 0);
        double max = scale * component.limit(nominal + "_max");
        double yearlyCost = yearlyCost(component) / scale + otherYearlyCost;
        boolean extendable = component.flag(nominal + "_extendable", false);
        keys.with("capacity", extendable ? Math.max(min, Math.min(max, capacity)) : capacity);
        if (extendable) {
            keys.with("invest", Keys.invest(yearlyCost, 0, min, max));
        }
    }

    private void listLosses() {
        int branches =
                network.active("lines").size() + network.active("transformers").size();
        for (Row link : links) {
            if (onElectricBus(link, "bus0") && onElectricBus(link, "bus1")) {
                branches++;
            } else if (!linksOfStores.contains(link)) {
                otherSectors.add(link.text("name"));
            }
        }
        if (branches > 0) {
            draft.lost.add("The network: " + branches + " lines, transformers and links, with their limits and costs.");
        }
        if (!otherSectors.isEmpty()) {
            draft.lost.add(
                    "What converts, holds or uses other carriers than electricity: " + Words.list(otherSectors) + ".");
        }
        List<String> constraints = network.active("global_constraints").stream()
                .map(row -> row.text("name"))
                .toList();
        if (!constraints.isEmpty()) {
            draft.lost.add(
                    "The global constraints " + Words.list(constraints) + ". For a CO2 cap, set `policy.co2_price`.");
        }
    }
}
