/** Places on any Hadoop file system, their bytes and text, and the errors that point at them. */
@NullMarked
package dev.gridwright.files;

import org.jspecify.annotations.NullMarked;
