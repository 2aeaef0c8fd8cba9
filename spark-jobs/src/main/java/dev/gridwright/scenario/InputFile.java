package dev.gridwright.scenario;

import dev.gridwright.files.Location;

/** A file that a scenario was read from, with the hash of its bytes in hexadecimal. */
public record InputFile(Location location, String sha256) {}
