package dev.gridwright.system.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.system.Investment;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DiscountingTest {
    @Test
    void theAnnuitiesOfALifetimeRepayTheCapital() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double rate = random.nextInt(20) / 100.0;
            int lifetime = 1 + random.nextInt(60);
            int bought = random.nextInt(30);
            double annuity = Investment.annuity(1000, rate, lifetime);

            // Each is paid at the end of its year.
            assertThat(annuity * Discounting.presentValue(rate, bought + 1, bought + 1 + lifetime))
                    .isCloseTo(1000 / Math.pow(1 + rate, bought), within(1e-9));
        }
    }
}
