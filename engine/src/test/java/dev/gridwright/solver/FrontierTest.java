package dev.gridwright.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FrontierTest {
    @Test
    void theLowestAndThenTheOldestGoesFirstAndClosedLeavesStillHoldTheBound() {
        Frontier<String> frontier = new Frontier<>();
        frontier.add("dear", 7);
        frontier.add("older", 5);
        frontier.add("newer", 5);

        assertThat(frontier.takeLowest().node()).isEqualTo("older");
        frontier.close(6);
        assertThat(frontier.lowerBound()).isEqualTo(5);
        assertThat(frontier.takeLowest().node()).isEqualTo("newer");
        frontier.close(9);
        assertThat(frontier.lowerBound()).isEqualTo(6);
        assertThat(frontier.takeLowest().node()).isEqualTo("dear");
        assertThat(frontier.hasOpen()).isFalse();
    }
}
