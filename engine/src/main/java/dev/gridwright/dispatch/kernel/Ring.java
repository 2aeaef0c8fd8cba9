package dev.gridwright.dispatch.kernel;

/**
 * Numbers the simplex's variables. The hours of the horizon take their numbers in turn, so an hour keeps its own as it
 * comes nearer. Hour -1 is the past, which has only the state variables: outputs, then levels.
 */
final class Ring {
    private final int hours;
    private final int groups;
    private final int stores;
    private final int perHour;
    private final int[] firstOfHour;

    Ring(int hours, int groups, int stores) {
        this.hours = hours;
        this.groups = groups;
        this.stores = stores;
        perHour = 1 + 2 * groups + 3 * stores;
        firstOfHour = new int[hours + 1];
        for (int k = 0; k < hours; k++) {
            firstOfHour[k + 1] = states() + k * perHour;
        }
    }

    /** The last hour takes the numbers that the first hour had. */
    void turn() {
        int freed = firstOfHour[1];
        System.arraycopy(firstOfHour, 2, firstOfHour, 1, hours - 1);
        firstOfHour[hours] = freed;
    }

    int states() {
        return groups + stores;
    }

    int variablesPerHour() {
        return perHour;
    }

    int variables() {
        return states() + hours * perHour;
    }

    int rowsPerHour() {
        return 1 + states();
    }

    /** The given one of an hour's variables. Its state variables come first. */
    int variable(int k, int index) {
        return firstOfHour[k + 1] + index;
    }

    int output(int k, int group) {
        return variable(k, group);
    }

    int level(int k, int store) {
        return variable(k, groups + store);
    }

    int rise(int k, int group) {
        return variable(k, states() + group);
    }

    int charge(int k, int store) {
        return variable(k, states() + groups + store);
    }

    int discharge(int k, int store) {
        return variable(k, 2 * states() + store);
    }

    /** What the residual supply gives beyond the planned load. */
    int draw(int k) {
        return variable(k, perHour - 1);
    }
}
