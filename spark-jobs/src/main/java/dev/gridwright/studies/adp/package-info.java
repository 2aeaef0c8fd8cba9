/** The `adp` command's run: its checkpoints, its stored policy, its tables and its summary. */
@NullMarked
package dev.gridwright.studies.adp;

import org.jspecify.annotations.NullMarked;
