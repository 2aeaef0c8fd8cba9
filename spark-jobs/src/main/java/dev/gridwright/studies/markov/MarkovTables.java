package dev.gridwright.studies.markov;

import static dev.gridwright.tables.output.OutputColumn.Type.INTEGER;
import static dev.gridwright.tables.output.OutputColumn.Type.NUMBER;
import static dev.gridwright.tables.output.OutputColumn.Type.TEXT;

import dev.gridwright.markov.NodeOperation.Operated;
import dev.gridwright.markov.OperatedPlan;
import dev.gridwright.markov.Plan;
import dev.gridwright.markov.Planned;
import dev.gridwright.markov.chain.Chain;
import dev.gridwright.markov.chain.NetDemand;
import dev.gridwright.markov.chain.Season;
import dev.gridwright.markov.model.MarkovModel;
import dev.gridwright.markov.model.Outlook;
import dev.gridwright.markov.model.ScenarioTree;
import dev.gridwright.runs.RunFolder;
import dev.gridwright.tables.output.OutputColumn;
import dev.gridwright.tables.output.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The tables that every run writes. */
final class MarkovTables {
    private static final String NODES = "nodes";
    private static final String POLICY = "policy";
    private static final String TRANSITIONS = "transitions";
    private static final String CONVERGENCE = "convergence";
    static final List<String> ALWAYS = List.of(NODES, POLICY, TRANSITIONS, CONVERGENCE);

    private final RunFolder folder;
    private final OperatedPlan operated;
    private final Plan plan;
    private final MarkovModel model;
    private final ScenarioTree tree;

    /** The cell of each column of {@code nodes}, by node. */
    private final Map<OutputColumn, IntFunction<@Nullable Object>> cells = new LinkedHashMap<>();

    MarkovTables(RunFolder folder, OperatedPlan operated) {
        this.folder = folder;
        this.operated = operated;
        plan = operated.plan();
        model = plan.model();
        tree = model.tree();
    }

    void write(List<Planned.Step> steps) throws IOException {
        writeNodes();
        writePolicy();
        writeTransitions();
        writeConvergence(steps);
    }

    private void writeNodes() throws IOException {
        describeNodes();
        for (int index = 0; index < model.plants().size(); index++) {
            int p = index;
            String name = model.plants().get(p).name();
            if (model.plants().get(p).expansion() != null) {
                column("ordered_" + name, NUMBER, n -> plan.orderedMw(n, p));
            }
            column("capacity_" + name, NUMBER, n -> plan.inServiceMw(n, p));
            ifOperated("generation_" + name, node -> node.year().generationMwh()[p]);
        }
        column("investment_cost", NUMBER, n -> operated.nodes().containsKey(n) ? plan.yearlyInvestmentCost(n) : null);
        ifOperated("operating_cost", node -> node.year().cost());
        ifOperated("unserved_mwh", node -> node.year().unservedMwh());
        ifOperated("shortage_hours", node -> node.year().shortageHours());
        ifOperated("dumped_mwh", node -> node.year().dumpedMwh());
        ifOperated("top_level_mw", node -> node.flexibility().top() * model.levelMw());
        ifOperated("ramp_up_mw", node -> node.flexibility().up() * model.levelMw());
        ifOperated("ramp_down_mw", node -> node.flexibility().down() * model.levelMw());
        try (TableWriter table = folder.table(NODES, List.copyOf(cells.keySet()))) {
            for (int n = 0; n < tree.size(); n++) {
                List<@Nullable Object> row = new ArrayList<>();
                for (IntFunction<@Nullable Object> cell : cells.values()) {
                    row.add(cell.apply(n));
                }
                table.write(row.toArray());
            }
            table.commit();
        }
    }

    private void describeNodes() {
        double[] weights = tree.weights();
        double windShare = model.netDemand() instanceof NetDemand.Observed observed ? observed.windShare() : 0;
        column("node", TEXT, n -> tree.node(n).name());
        column(
                "parent",
                TEXT,
                n -> n == 0 ? null : tree.node(tree.node(n).parent()).name());
        column("stage", INTEGER, n -> tree.node(n).stage());
        column("year", INTEGER, n -> tree.node(n).stage() * tree.stageYears());
        column("probability", NUMBER, n -> tree.node(n).probability());
        column("weight", NUMBER, n -> weights[n]);
        column("demand", NUMBER, n -> outlook(n).demandFactor());
        column(
                "wind_share",
                NUMBER,
                n -> windShare * outlook(n).windFactor() / outlook(n).demandFactor());
        column("fuel_factor", NUMBER, n -> outlook(n).fuelFactor());
        column("ramp_factor", NUMBER, n -> tree.node(n).rampFactor());
    }

    private Outlook outlook(int node) {
        return tree.node(node).outlook();
    }

    private void column(String name, OutputColumn.Type type, IntFunction<@Nullable Object> cell) {
        cells.put(new OutputColumn(name, type), cell);
    }

    private void ifOperated(String name, Function<Operated, Double> cell) {
        column(name, NUMBER, n -> {
            Operated node = operated.nodes().get(n);
            return node == null ? null : cell.apply(node);
        });
    }

    private static List<OutputColumn> stateColumns(OutputColumn... more) {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                new OutputColumn("node", TEXT),
                new OutputColumn("season", TEXT),
                new OutputColumn("period", INTEGER),
                new OutputColumn("state", INTEGER)));
        columns.addAll(List.of(more));
        return columns;
    }

    private void writePolicy() throws IOException {
        List<OutputColumn> columns = stateColumns(
                new OutputColumn("hour", INTEGER),
                new OutputColumn("net_demand_mw", NUMBER),
                new OutputColumn("probability", NUMBER),
                new OutputColumn("target_mw", NUMBER));
        try (TableWriter table = folder.table(POLICY, columns)) {
            for (Map.Entry<Integer, Operated> node : operated.nodes().entrySet()) {
                List<Season> seasons = model.seasons(outlook(node.getKey()));
                for (int s = 0; s < seasons.size(); s++) {
                    int[][] targets = node.getValue().policies().get(s).targets();
                    writePolicy(table, tree.node(node.getKey()).name(), seasons.get(s), targets);
                }
            }
            table.commit();
        }
    }

    private void writePolicy(TableWriter table, String node, Season season, int[][] targets) throws IOException {
        Chain chain = season.chain();
        for (int t = 0; t < chain.periods(); t++) {
            for (int i = 0; i < chain.states(); i++) {
                table.write(
                        node,
                        season.name(),
                        t,
                        i,
                        t * chain.periodHours(),
                        chain.demandMw()[t][i],
                        chain.shares()[t][i],
                        targets[t][i] * model.levelMw());
            }
        }
    }

    private void writeTransitions() throws IOException {
        List<OutputColumn> columns =
                stateColumns(new OutputColumn("next_state", INTEGER), new OutputColumn("probability", NUMBER));
        try (TableWriter table = folder.table(TRANSITIONS, columns)) {
            for (int n : tree.operated()) {
                for (Season season : model.seasons(outlook(n))) {
                    writeTransitions(table, tree.node(n).name(), season);
                }
            }
            table.commit();
        }
    }

    private static void writeTransitions(TableWriter table, String node, Season season) throws IOException {
        double[][][] transitions = season.chain().transitions();
        for (int t = 0; t < transitions.length; t++) {
            for (int i = 0; i < transitions[t].length; i++) {
                for (int j = 0; j < transitions[t][i].length; j++) {
                    if (transitions[t][i][j] > 0) {
                        table.write(node, season.name(), t, i, j, transitions[t][i][j]);
                    }
                }
            }
        }
    }

    private void writeConvergence(List<Planned.Step> steps) throws IOException {
        List<OutputColumn> columns = List.of(
                new OutputColumn("iteration", INTEGER),
                new OutputColumn("lower_bound", NUMBER),
                new OutputColumn("best_cost", NUMBER));
        try (TableWriter table = folder.table(CONVERGENCE, columns)) {
            for (int i = 0; i < steps.size(); i++) {
                double bestCost = steps.get(i).bestCost();
                table.write(i + 1, steps.get(i).lowerBound(), Double.isFinite(bestCost) ? bestCost : null);
            }
            table.commit();
        }
    }
}
