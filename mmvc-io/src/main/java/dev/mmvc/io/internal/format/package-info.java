/** The readers, by family: numbered vertices, tables, sites, arrays and nested documents. */
@NullMarked
package dev.mmvc.io.internal.format;

import org.jspecify.annotations.NullMarked;
