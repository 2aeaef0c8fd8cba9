package dev.gridwright.scenario.commitment;

import dev.gridwright.commitment.Plants;
import dev.gridwright.commitment.WeekChoice;
import dev.gridwright.commitment.model.CommitmentCase;
import dev.gridwright.files.Location;
import dev.gridwright.scenario.InputFile;
import dev.gridwright.scenario.SeriesReport;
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
        List<String> warnings) {
    public boolean hasWeeks() {
        return weeks.appliesTo(system);
    }

    /** Where the whole series is modelled, there is nothing left to check. */
    public boolean checksYear() {
        return wantsYearCheck && hasWeeks();
    }
}
