package dev.gridwright.network.benders;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Branch and bound, lowest bound first. Every node adds to the one pool of cuts, and gains from the others'. */
final class Tree {
    /** A node is split once its own gap is this share of what separates it from the cutoff. */
    private static final double SETTLED = 0.15;

    /** A fraction in a family mostly moves to another member, so it is worth less to branch on than it looks. */
    private static final double WORTH_OF_MEMBER = 0.1;

    private record Node(Descent descent, double bound, int number) {}

    private final Search search;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingInt(Node::number));
    private double lowestClosed = Double.POSITIVE_INFINITY;
    private int nodes;
    private int nextDiveAtTrial;

    Tree(Search search) {
        this.search = search;
    }

    void explore(Descent root) {
        nextDiveAtTrial = 2 * search.oracle.trials();
        open.add(new Node(root, root.bound(), nodes++));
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

    private boolean canSplit(Descent at) {
        return Double.isFinite(at.merit()) && search.space.fractional(at.centre()).length > 0;
    }

    private boolean isReadyToSplit(Descent at) {
        return canSplit(at) && at.merit() - at.bound() <= SETTLED * (search.cutoff() - at.bound());
    }

    private void split(Descent at, double bound) {
        Space space = search.space;
        double[] point = space.withSums(at.centre());
        int index = IntStream.of(space.fractional(at.centre()))
                .boxed()
                .max(Comparator.comparingDouble(i -> space.stake(i, point) * (space.isMember(i) ? WORTH_OF_MEMBER : 1)))
                .orElseThrow();
        Box box = at.box();
        for (Box half : new Box[] {
            box.with(index, box.lower()[index], Math.floor(point[index])),
            box.with(index, Math.ceil(point[index]), box.upper()[index])
        }) {
            Descent child = at.into(half);
            open.add(new Node(child, Math.max(bound, child.bound()), nodes++));
        }
    }
}
