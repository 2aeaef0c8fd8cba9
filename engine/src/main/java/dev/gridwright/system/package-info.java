/** What a power system is made of: technologies, offers, policy and investment costs. */
@NullMarked
package dev.gridwright.system;

import org.jspecify.annotations.NullMarked;
