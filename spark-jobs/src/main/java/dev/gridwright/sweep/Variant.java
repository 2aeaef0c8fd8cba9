package dev.gridwright.sweep;

import dev.gridwright.scenario.yaml.Setting;
import java.util.List;

/**
 * One scenario of a sweep: the base scenario with some settings.
 *
 * @param name the user's text, unique in the sweep
 */
public record Variant(String name, List<Setting> settings) {}
