/** Points from GeoJSON, GPX and KML. */
@NullMarked
package dev.mmvc.io.internal.format.sites;

import org.jspecify.annotations.NullMarked;
