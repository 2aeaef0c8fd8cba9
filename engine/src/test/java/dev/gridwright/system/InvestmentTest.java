package dev.gridwright.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class InvestmentTest {
    @Test
    void theAnnuityHoldsAtAndNearZeroInterest() {
        assertThat(Investment.annuity(1000, 0, 20)).isEqualTo(1000.0 / 20);
        assertThat(Investment.annuity(1000, 1e-15, 20)).isCloseTo(1000.0 / 20, within(1e-9));
        assertThat(Investment.annuity(1000, 0.05, 20)).isCloseTo(1000 * 0.05 / (1 - Math.pow(1.05, -20)), within(1e-9));
    }

    @Test
    void onlyCapacityAboveWhatExistsIsPaidFor() {
        Investment investment = new Investment(7, 100, 0, 500);
        assertThat(investment.yearlyCost(130)).isEqualTo(7 * 30);
        assertThat(investment.yearlyCost(60)).isZero();
    }
}
