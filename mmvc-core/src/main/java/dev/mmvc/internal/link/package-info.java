/** From items to links: a filter for pairs with values, and a join for each kind of point. */
@NullMarked
package dev.mmvc.internal.link;

import org.jspecify.annotations.NullMarked;
