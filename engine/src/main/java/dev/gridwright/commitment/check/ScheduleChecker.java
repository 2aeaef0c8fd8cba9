package dev.gridwright.commitment.check;

import static dev.gridwright.commitment.model.Quantity.BACKLOG;
import static dev.gridwright.commitment.model.Quantity.CHARGE;
import static dev.gridwright.commitment.model.Quantity.DEFERRED;
import static dev.gridwright.commitment.model.Quantity.DISCHARGE;
import static dev.gridwright.commitment.model.Quantity.DISCHARGING;
import static dev.gridwright.commitment.model.Quantity.DOWN_SHORTFALL;
import static dev.gridwright.commitment.model.Quantity.DUMPED;
import static dev.gridwright.commitment.model.Quantity.LEVEL;
import static dev.gridwright.commitment.model.Quantity.OUTPUT;
import static dev.gridwright.commitment.model.Quantity.RENEWABLE_OUTPUT;
import static dev.gridwright.commitment.model.Quantity.RETURNED;
import static dev.gridwright.commitment.model.Quantity.SPILL;
import static dev.gridwright.commitment.model.Quantity.TERTIARY_SHORTFALL;
import static dev.gridwright.commitment.model.Quantity.UNSERVED;
import static dev.gridwright.commitment.model.Quantity.UP_SHORTFALL;

import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.commitment.model.Operated;
import dev.gridwright.commitment.model.Period;
import dev.gridwright.commitment.model.Plan;
import dev.gridwright.commitment.model.Renewable;
import dev.gridwright.commitment.model.Schedule;
import dev.gridwright.commitment.model.Shifting;
import dev.gridwright.commitment.model.Store;
import dev.gridwright.system.planning.Sizing;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a plan and its schedules against the paper's rules, by arithmetic alone. Surplus that a schedule says it dumps,
 * and reserve that it says it lacks, are allowed for: they are reported with it.
 */
public final class ScheduleChecker {
    /** A share of the peak load, or of the cap. */
    private static final double TOLERANCE = 1e-6;

    private final CommitmentCase system;
    private final Plan plan;
    private final boolean relaxed;
    private final double toleranceMw;

    public ScheduleChecker(CommitmentCase system, Plan plan, boolean relaxed) {
        this.system = system;
        this.plan = plan;
        this.relaxed = relaxed;
        toleranceMw = TOLERANCE * Math.max(10, system.peakLoadMw());
    }

    /** Every rule, and unit by unit. */
    public List<Violation> ofResult(List<Period> periods, List<Operated> operation) {
        List<Violation> found = ofPlan();
        double tonnes = 0;
        for (int p = 0; p < periods.size(); p++) {
            Schedule schedule = operation.get(p).schedule();
            Audit audit = new Audit(system, periods.get(p), schedule, toleranceMw, found);
            check(audit);
            for (int i = 0; i < system.fleets().size(); i++) {
                if (!relaxed && system.fleets().get(i).sizing().isWhole()) {
                    new ThermalCheck(audit, i, plan.fleetMw()[i])
                            .checkUnits(operation.get(p).units().get(i));
                }
                double rate = system.fleets().get(i).offer().emissionsPerMwh().co2();
                tonnes += periods.get(p).weight() * rate * schedule.total(OUTPUT, i);
            }
        }
        double cap = system.rules().co2CapTonnes();
        if (tonnes - cap > TOLERANCE * Math.max(10, cap)) {
            found.add(new Violation("CO2 cap", "", -1, tonnes - cap));
        }
        return found;
    }

    /** The rules of each hour, with fleets as counts. */
    public List<Violation> ofSchedule(Period period, Schedule schedule) {
        List<Violation> found = new ArrayList<>();
        check(new Audit(system, period, schedule, toleranceMw, found));
        return found;
    }

    private List<Violation> ofPlan() {
        List<Violation> found = new ArrayList<>();
        for (int i = 0; i < system.fleets().size(); i++) {
            checkSize(
                    system.fleets().get(i).technology(), system.fleets().get(i).sizing(), plan.fleetMw()[i], found);
        }
        for (int i = 0; i < system.renewables().size(); i++) {
            Renewable renewable = system.renewables().get(i);
            checkSize(renewable.technology(), renewable.sizing(), plan.renewableMw()[i], found);
        }
        for (int i = 0; i < system.stores().size(); i++) {
            Store store = system.stores().get(i);
            checkSize(store.technology(), store.energy(), plan.storeMwh()[i], found);
            Sizing power = store.power();
            Sizing byHours = Sizing.given(plan.storeMwh()[i] / store.ratings().hours());
            checkSize(store.technology(), power == null ? byHours : power, plan.storeMw()[i], found);
        }
        return found;
    }

    private void checkSize(String technology, Sizing sizing, double capacity, List<Violation> found) {
        double outBy = Math.max(
                sizing.investment().lowestCapacity() - capacity,
                capacity - sizing.investment().max());
        if (sizing.isWhole() && !relaxed) {
            double added = capacity - sizing.existing();
            outBy = Math.max(outBy, Math.abs(Math.IEEEremainder(added, sizing.unitSize())));
        }
        if (!(outBy <= toleranceMw)) {
            found.add(new Violation("capacity", technology, -1, outBy));
        }
    }

    private void check(Audit audit) {
        for (int i = 0; i < system.fleets().size(); i++) {
            new ThermalCheck(audit, i, plan.fleetMw()[i]).checkSums(relaxed);
        }
        ReserveMargins margins = new ReserveMargins(system, plan, audit.period(), audit.schedule(), relaxed);
        for (int hour = 0; hour < audit.period().hours(); hour++) {
            checkBalance(audit, hour);
            checkRenewables(audit, hour);
            for (int i = 0; i < system.stores().size(); i++) {
                checkStore(audit, i, hour);
            }
            checkShifting(audit, hour);
            checkReserves(audit, hour, margins.needed(hour), margins.held(hour));
        }
    }

    /** (3) */
    private void checkBalance(Audit audit, int hour) {
        double demandMw = system.loadMw()[audit.row(hour)] - audit.at(DEFERRED, hour) + audit.at(RETURNED, hour);
        double supplyMw = 0;
        for (int i = 0; i < system.fleets().size(); i++) {
            supplyMw += audit.at(OUTPUT, i, hour);
        }
        for (int i = 0; i < system.renewables().size(); i++) {
            supplyMw += audit.at(RENEWABLE_OUTPUT, i, hour);
        }
        for (int i = 0; i < system.stores().size(); i++) {
            supplyMw += audit.at(DISCHARGE, i, hour) - audit.at(CHARGE, i, hour);
        }
        audit.between("unserved energy", "", hour, 0, audit.at(UNSERVED, hour), Math.max(0, demandMw));
        audit.same("balance", "", hour, supplyMw + audit.at(UNSERVED, hour), demandMw + audit.at(DUMPED, hour));
    }

    /** (13) and (14), or (47) and (48) */
    private void checkRenewables(Audit audit, int hour) {
        for (int i = 0; i < system.renewables().size(); i++) {
            Renewable renewable = system.renewables().get(i);
            double possibleMw = plan.renewableMw()[i] * renewable.profile()[audit.row(hour)];
            double leastMw = system.rules().curtails() ? 0 : possibleMw;
            audit.between(
                    "profile", renewable.technology(), hour, leastMw, audit.at(RENEWABLE_OUTPUT, i, hour), possibleMw);
        }
    }

    /** (16) to (20) */
    private void checkStore(Audit audit, int i, int hour) {
        Store store = system.stores().get(i);
        String name = store.technology();
        double f = audit.at(DISCHARGING, i, hour);
        double inflowMw = store.inflowMw(audit.row(hour));
        double outMwh = audit.at(DISCHARGE, i, hour) / store.ratings().dischargeEfficiency() + audit.at(SPILL, i, hour);
        double inMwh = audit.at(CHARGE, i, hour) * store.ratings().chargeEfficiency() + inflowMw;
        double levelMwh = audit.at(LEVEL, i, hour);
        double powerMw = plan.storeMw()[i];
        double outside = relaxed ? Math.max(-f, f - 1) : Math.min(Math.abs(f), Math.abs(f - 1));
        audit.notAbove("charge or discharge", name, hour, outside * powerMw, 0, toleranceMw);
        double newMwh = hour == 0 && !audit.period().wraps()
                ? plan.storeMwh()[i] - store.energy().existing()
                : 0;
        double earlierMwh = audit.at(LEVEL, i, hour - 1) + store.minLevelShare() * newMwh;
        audit.same("stored energy", name, hour, levelMwh, earlierMwh + inMwh - outMwh);
        audit.between("level", name, hour, store.minLevelShare() * plan.storeMwh()[i], levelMwh, plan.storeMwh()[i]);
        audit.between("discharge", name, hour, 0, audit.at(DISCHARGE, i, hour), f * powerMw * store.dischargeShare());
        audit.between("charge", name, hour, 0, audit.at(CHARGE, i, hour), (1 - f) * powerMw * store.chargeShare());
        audit.between("spill", name, hour, 0, audit.at(SPILL, i, hour), inflowMw);
    }

    /** (22) to (25), and that all that waits now is back within H hours. */
    private void checkShifting(Audit audit, int hour) {
        Shifting shifting = system.rules().shifting() == null
                ? new Shifting(0, 1, 0)
                : system.rules().shifting();
        double backlogMwh = audit.at(BACKLOG, hour);
        double addedMwh = audit.at(DEFERRED, hour) - audit.at(RETURNED, hour);
        double backInTimeMwh = 0;
        for (int later = 1; later <= shifting.hours(); later++) {
            backInTimeMwh += audit.at(RETURNED, hour + later);
        }
        audit.between("deferred demand", "", hour, 0, audit.at(DEFERRED, hour), shifting.maxMw());
        audit.between("returned demand", "", hour, 0, audit.at(RETURNED, hour), shifting.maxMw());
        audit.same("waiting demand", "", hour, backlogMwh, audit.at(BACKLOG, hour - 1) + addedMwh);
        audit.between("longest wait", "", hour, 0, backlogMwh, backInTimeMwh);
    }

    private void checkReserves(Audit audit, int hour, ReserveMargins.Mw needed, ReserveMargins.Mw held) {
        audit.notAbove("reserve up", "", hour, needed.up(), held.up() + audit.at(UP_SHORTFALL, hour), toleranceMw);
        audit.notAbove(
                "reserve down", "", hour, needed.down(), held.down() + audit.at(DOWN_SHORTFALL, hour), toleranceMw);
        double offlineMw = held.tertiary() + audit.at(TERTIARY_SHORTFALL, hour);
        audit.notAbove("tertiary reserve", "", hour, needed.tertiary(), offlineMw, toleranceMw);
    }
}
