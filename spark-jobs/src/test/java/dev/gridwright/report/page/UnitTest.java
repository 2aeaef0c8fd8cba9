package dev.gridwright.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnitTest {
    @Test
    void aFigureTakesTheLargestMultipleThatLeavesItAtOneOrMore() {
        assertThat(Unit.DOLLARS_A_YEAR.text(39_772_660_243.0)).isEqualTo("$39.77 billion a year");
        assertThat(Unit.DOLLARS.text(-123_456.7)).isEqualTo("−$123,457");
        assertThat(Unit.MW.text(999)).isEqualTo("999 MW");
        assertThat(Unit.MW.text(81_891)).isEqualTo("81.9 GW");
        assertThat(Unit.MW.text(1_234_567)).isEqualTo("1,235 GW");
        assertThat(Unit.PERCENT.text(0.434)).isEqualTo("43.4%");
    }

    @Test
    void roundOffIsZeroAndAStatedValueIsWhole() {
        assertThat(Unit.MWH.text(-1e-9)).isEqualTo("0 MWh");
        assertThat(Unit.MWH.text(Double.NaN)).isEmpty();
        assertThat(Unit.plain("$/MW").exactText(2_213_000.25)).isEqualTo("2,213,000.25 $/MW");
    }
}
