/** What the commitment model is given, and the plans and schedules that it returns. */
@NullMarked
package dev.gridwright.commitment.model;

import org.jspecify.annotations.NullMarked;
