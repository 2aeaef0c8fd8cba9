package dev.gridwright.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.gridwright.imports.Workspace.Imported;
import dev.gridwright.series.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Made-up numbers under each publisher's own headers. */
class SeriesImportTest {
    private static final String METERED = """
            datetime_beginning_utc,datetime_beginning_ept,nerc_region,mkt_region,zone,load_area,mw,is_verified
            1/2/2023 5:00:00 AM,1/2/2023 12:00:00 AM,RFC,MIDATL,AE,AECO,900.5,True
            1/2/2023 5:00:00 AM,1/2/2023 12:00:00 AM,RTO,RTO,RTO,RTO,80000,True
            1/2/2023 6:00:00 AM,1/2/2023 1:00:00 AM,RFC,MIDATL,AE,AECO,880.5,True
            1/2/2023 6:00:00 AM,1/2/2023 1:00:00 AM,RTO,RTO,RTO,RTO,78000,True
            """;

    private Workspace work;

    @BeforeEach
    void open(@TempDir Path temp) {
        work = new Workspace(temp);
    }

    private static Timeline hoursFrom(String start, int hours) {
        return new Timeline(Instant.parse(start), hours);
    }

    @Test
    void pjmLoadAndFuelMixJoinByTime() throws IOException {
        Path fuels = work.write("gen_by_fuel.csv", """
                datetime_beginning_utc,datetime_beginning_ept,fuel_type,mw,fuel_percentage_of_total,is_renewable
                1/2/2023 6:00:00 AM,1/2/2023 1:00:00 AM,Wind,4000,0.05,True
                1/2/2023 6:00:00 AM,1/2/2023 1:00:00 AM,Coal,20000,0.25,False
                1/2/2023 5:00:00 AM,1/2/2023 12:00:00 AM,Wind,2000,0.03,True
                1/2/2023 5:00:00 AM,1/2/2023 12:00:00 AM,Coal,21000,0.26,False
                """);
        Imported pjm = work.imported(work.write("load.csv", METERED), fuels, "--installed", "wind=10000");
        assertThat(pjm.series().timeline()).isEqualTo(hoursFrom("2023-01-02T05:00:00Z", 2));
        assertThat(pjm.series().load().actual()).containsExactly(80_000, 78_000);
        assertThat(pjm.series().profile("wind").actual()).containsExactly(2000 / 10_000.0, 4000 / 10_000.0);
        assertThat(pjm.said()).contains("PJM Interconnection", "area RTO", "PLACEHOLDERS");
    }

    @Test
    void namesMayBeRespeltAsWords() throws IOException {
        Path load = work.write("load.csv", METERED.replace('_', ' '));
        assertThat(work.imported(load).series().load().actual()).containsExactly(80_000, 78_000);
    }

    @Test
    void anAreaCanBeChosenButNotGuessed() throws IOException {
        Path zones = work.write("load.csv", METERED.replace("RTO", "DOM"));
        assertThat(work.refused(zones)).contains("several areas", "--area", "`AECO`, `DOM`");
        assertThat(work.imported(zones, "--area", "aeco").series().load().actual())
                .containsExactly(900.5, 880.5);
    }

    @Test
    void eiaHalfYearsJoinAcrossARenamedColumn() throws IOException {
        String header = "Balancing Authority,UTC Time at End of Hour,Demand (MW),Net Generation (MW) from Wind";
        Path first = work.write(
                "a.csv", header + "\nPJM,07/01/2024 3:00:00 AM,\"1,060\",10\nPJM,07/01/2024 4:00:00 AM,990,20\n");
        Path second =
                work.write("b.csv", header + " without Integrated Battery Storage\nPJM,07/01/2024 5:00:00 AM,980,40\n");
        Imported eia = work.imported(second, first);
        assertThat(eia.series().timeline()).isEqualTo(hoursFrom("2024-07-01T02:00:00Z", 3));
        assertThat(eia.series().load().actual()).containsExactly(1060, 990, 980);
        // With no --installed, the peak of 40 MW stands in, and is marked.
        assertThat(eia.series().profile("wind").actual()).containsExactly(10 / 40.0, 20 / 40.0, 1);
        assertThat(work.scenarioFile()).content().contains("# PLACEHOLDER: The peak of wind");
        assertThat(eia.said()).contains("--installed wind=MW");
    }

    @Test
    void entsoeGenerationMeetsItsForecast() throws IOException {
        Path actual = work.write("actual.csv", """
                "Area","MTU","Solar  - Actual Aggregated [MW]","Wind Onshore  - Actual Aggregated [MW]"
                "BZN|NL","01.02.2022 00:00 - 01.02.2022 01:00 (CET/CEST)","n/e","300"
                "BZN|NL","01.02.2022 01:00 - 01.02.2022 02:00 (CET/CEST)","n/e","500"
                """);
        Path forecast = work.write("forecast.csv", """
                "MTU (UTC)","Generation - Wind Onshore  [MW] Day Ahead/ BZN|NL","Generation - Wind Onshore [MW] Intraday / BZN|NL"
                "31.01.2022 23:00 - 01.02.2022 00:00","400","1"
                "01.02.2022 00:00 - 01.02.2022 01:00","600","1"
                """);
        assertThat(work.refused(actual, forecast, "--installed", "onshore=550"))
                .contains("reaches 600 MW", "only 550 MW");
        Imported entsoe = work.imported(actual, forecast, "--installed", "onshore=1000");
        assertThat(entsoe.series().timeline()).isEqualTo(hoursFrom("2022-01-31T23:00:00Z", 2));
        assertThat(entsoe.series().profile("onshore").actual()).containsExactly(0.3, 0.5);
        assertThat(entsoe.series().profile("onshore").dayAhead()).containsExactly(0.4, 0.6);
        assertThat(entsoe.said()).contains("no value is above 0 for solar", "The load is synthetic");
        assertThat(entsoe.scenario().synthetic()).isTrue();
    }

    @Test
    void twoCountriesAreNotStrungTogether() throws IOException {
        String load = "Time (UTC),Actual Total Load [MW] - BZN|%s\n13.01.2022 0%d:00 - 13.01.2022 0%d:00,500\n";
        assertThat(work.refused(
                        work.write("a.csv", load.formatted("FI", 0, 1)),
                        work.write("b.csv", load.formatted("EE", 1, 2))))
                .contains("both have load", "differ in kind or area");
    }

    @Test
    void ninjaSitesAreSharesOfTheCapacityInTheirHeader() throws IOException {
        String site = """
                # Renewables.ninja %s (Point API) - %d.000, -77.000 - Version: 1.1 (using GSEE v0.3.1)
                # Units: time in UTC, local_time in America/New_York, electricity in kW
                # {"units": {"time": "UTC", "electricity": "kW"}, "params": {"local_time": true, "capacity": "%d"}}
                time,local_time,electricity
                2019-01-02 05:00,2019-01-02 00:00,%s
                2019-01-02 06:00,2019-01-02 01:00,%s
                """;
        Object[] files = {
            work.write("1.csv", site.formatted("Wind", 40, 2000, "500.0", "1500.0")),
            work.write("2.csv", site.formatted("Wind", 41, 1, "0.125", "0.5"))
        };
        Path load = work.write("load.csv", METERED);
        assertThat(work.refused(load, files[0])).contains("no hour in common");
        // From 2019 to 2023 are 4 × 8,760 + 24 hours.
        Imported ninja = work.imported(load, files[0], files[1], "--shift", "wind=35064,wind_2=35064");
        assertThat(ninja.series().profile("wind").actual())
                .containsExactly(new double[] {500 / 2000.0, 1500 / 2000.0}, within(1e-12));
        assertThat(ninja.series().profile("wind_2").actual()).containsExactly(new double[] {0.125, 0.5}, within(1e-12));
        assertThat(ninja.said()).contains("Renewables.ninja", "shifted by 35064 h");
    }

    @Test
    void aNinjaCountryFileIsInSharesAlready() throws IOException {
        Path country = work.write(
                "ninja_pv_country_DE.csv", "time,national\n2019-06-01 10:00:00,0.5\n2019-06-01 11:00:00,0.625\n");
        assertThat(work.imported(country).series().profile("solar").actual()).containsExactly(0.5, 0.625);
    }

    @Test
    void aGapsCureIsAFlagAndItsRepairIsCounted() throws IOException {
        Path demand = work.write(
                "d.csv", "date_time,demand (MW)\n2020-01-01 01:00,100\n2020-01-01 02:00,EMPTY\n2020-01-01 03:00,110\n");
        assertThat(work.refused(demand)).contains("d.csv:3", "`--gaps interpolate`");
        Imported mended = work.imported(demand, "--gaps", "interpolate");
        assertThat(mended.series().load().actual()).containsExactly(100, (100 + 110) / 2.0, 110);
        assertThat(work.scenarioFile()).content().contains("repaired in load: 1 for gaps");
    }

    @Test
    void everyMistakeInTheFlagsIsListed() throws IOException {
        Path load = work.write("load.csv", METERED);
        assertThat(work.refused(load, "--installed", "wind=9GW", "--zone", "Mars")
                        .lines())
                .hasSize(2);
        assertThat(work.refused(load, "--shift", "lod=1", "--region", "PJM")).contains("Did you mean `load`?", "NEEDS");
        assertThat(work.refused(work.write("x.csv", "a,b\n1,2\n"))).contains("`a`, `b`", "needs no import");
    }

    @Test
    void nothingIsOverwrittenUnasked() throws IOException {
        Path load = work.write("load.csv", METERED);
        work.imported(load);
        Files.writeString(work.scenarioFile(), "edited");
        assertThat(work.run(load).err()).contains("exists already", "--force");
        assertThat(work.scenarioFile()).hasContent("edited");
        assertThat(work.imported(load, "--force", "--csv").said()).contains("series.csv");
    }
}
