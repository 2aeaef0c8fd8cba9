package dev.gridwright.cli;

import java.util.List;

/** What {@code check} found in a planning model's scenario. It is a record, whose components are its JSON's keys. */
interface ModelFindings {
    String text();

    List<String> warnings();
}
