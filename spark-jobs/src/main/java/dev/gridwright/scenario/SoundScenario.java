package dev.gridwright.scenario;

import dev.gridwright.files.Location;
import java.util.List;

/** What every model's scenario has, once it has been read and found sound. */
public interface SoundScenario {
    String name();

    Location file();

    long seed();

    boolean synthetic();

    String resolvedYaml();

    List<InputFile> inputs();

    List<Repair> repairs();

    List<String> warnings();
}
