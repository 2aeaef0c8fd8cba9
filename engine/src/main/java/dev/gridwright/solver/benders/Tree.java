package dev.gridwright.solver.benders;

import dev.gridwright.solver.benders.Pseudocosts.Branch;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Branch and bound, lowest bound first. Every node adds to the one pool of cuts, and gains from the others'. */
final class Tree {
    /** A node is split once its own gap is this share of what separates it from the cutoff. */
    private static final double SETTLED = 0.15;

    private record Node(
            Descent descent,
            double bound,
            int number,
            @Nullable Branch branch) {}

    private final Search search;
    private final Pseudocosts pseudocosts;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));
    private double lowestClosed = Double.POSITIVE_INFINITY;
    private int nodes;
    private int nextDiveAtTrial;

    Tree(Search search) {
        this.search = search;
        pseudocosts = new Pseudocosts(search.space);
    }

    void explore(Descent root) {
        nextDiveAtTrial = 2 * search.oracle.trials();
        open.add(new Node(root, root.bound(), nodes++, null));
        while (!open.isEmpty() && !search.isOver()) {
            visit(open.remove());
            search.prove(Math.min(lowestClosed, open.isEmpty() ? search.bestCost() : open.element().bound));
        }
    }

    private void visit(Node node) {
        Descent at = node.descent;
        at.updateBound();
        while (at.canStep() && at.bound() < search.cutoff() && !isReadyToSplit(at)) {
            at.step();
        }
        double bound = Math.max(node.bound, at.bound());
        if (node.branch != null && Double.isFinite(bound)) {
            pseudocosts.learn(node.branch, bound >= search.cutoff() ? bound : estimate(at));
        }
        if (bound >= search.cutoff() || !canSplit(at)) {
            lowestClosed = Math.min(lowestClosed, bound);
            return;
        }
        if (search.oracle.trials() >= nextDiveAtTrial) {
            int before = search.oracle.trials();
            new Dive(search).from(at);
            nextDiveAtTrial = search.oracle.trials() + Math.max(before / 2, search.oracle.trials() - before);
        }
        split(at, bound);
    }

    private static double estimate(Descent at) {
        return Double.isFinite(at.merit()) ? (at.merit() + at.bound()) / 2 : at.bound();
    }

    private boolean canSplit(Descent at) {
        return Double.isFinite(at.merit()) && search.space.fractional(at.centre()).length > 0;
    }

    private boolean isReadyToSplit(Descent at) {
        return canSplit(at) && at.merit() - at.bound() <= SETTLED * (search.cutoff() - at.bound());
    }

    private void split(Descent at, double bound) {
        int index = pseudocosts.best(at.centre());
        double value = search.space.withSums(at.centre())[index];
        Box box = at.box();
        for (double whole : new double[] {Math.floor(value), Math.ceil(value)}) {
            Descent child = at.into(
                    whole < value
                            ? box.with(index, box.lower()[index], whole)
                            : box.with(index, whole, box.upper()[index]));
            Branch branch = new Branch(index, whole - value, estimate(at));
            open.add(new Node(child, Math.max(bound, child.bound()), nodes++, branch));
        }
    }
}
