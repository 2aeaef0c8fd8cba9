/** The search for the cheapest capacities: SMART-Invest (Khazaei and Powell), section 3. */
@NullMarked
package dev.gridwright.invest;

import org.jspecify.annotations.NullMarked;
