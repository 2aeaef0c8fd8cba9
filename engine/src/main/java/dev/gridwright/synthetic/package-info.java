/** A seeded, made-up year and offer stack with the statistics of PJM in 2019. They are the same on every JVM. */
@NullMarked
package dev.gridwright.synthetic;

import org.jspecify.annotations.NullMarked;
