package dev.gridwright.scenario.commitment;

import dev.gridwright.commitment.Plants;
import dev.gridwright.commitment.WeekChoice;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.files.Location;
import dev.gridwright.scenario.InputFile;
import dev.gridwright.scenario.Repair;
import dev.gridwright.scenario.SeriesReport;
import dev.gridwright.scenario.SoundScenario;
import dev.gridwright.series.Timeline;
import java.util.List;

/** A scenario for {@code commitment} that has been read and found sound. */
public record CommitmentScenario(
        String name,
        Location file,
        CommitmentCase system,
        Timeline timeline,
        WeekChoice weeks,
        Plants plants,
        boolean wantsYearCheck,
        boolean synthetic,
        String resolvedYaml,
        List<InputFile> inputs,
        List<SeriesReport> series,
        List<String> warnings)
        implements SoundScenario {
    @Override
    public long seed() {
        return weeks.seed();
    }

    @Override
    public List<Repair> repairs() {
        return Repair.in(series);
    }

    public boolean hasWeeks() {
        return weeks.appliesTo(system);
    }

    /** Where the whole series is modelled, there is nothing left to check. */
    public boolean checksYear() {
        return wantsYearCheck && hasWeeks();
    }
}
