/** Points from tables, GeoJSON, GPX and KML, which a range joins. */
@NullMarked
package dev.mmvc.io.internal.format.sites;

import org.jspecify.annotations.NullMarked;
