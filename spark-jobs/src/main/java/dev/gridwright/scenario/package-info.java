/** What the readers of all five models share: opening a scenario, and its series, technologies and policy. */
@NullMarked
package dev.gridwright.scenario;

import org.jspecify.annotations.NullMarked;
