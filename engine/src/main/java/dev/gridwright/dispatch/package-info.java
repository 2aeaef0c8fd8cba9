/** The rolling lookahead of SMART-Invest (Khazaei and Powell), section 2. */
@NullMarked
package dev.gridwright.dispatch;

import org.jspecify.annotations.NullMarked;
