/** Investment in ramping and peaking plant, after Wu, Philpott and Zakeri, "Investment and generation optimization in electricity systems with intermittent supply". */
@NullMarked
package dev.gridwright.markov;

import org.jspecify.annotations.NullMarked;
