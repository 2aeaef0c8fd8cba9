package dev.gridwright.samples;

import dev.gridwright.series.SeriesSet;
import dev.gridwright.series.Timeline;

/** Years of load and profiles. It travels to the workers, and each reads a year only when a task needs it. */
public interface WeatherYears {
    /** Known without reading the year. */
    Timeline timeline(int year);

    SeriesSet read(int year);
}
