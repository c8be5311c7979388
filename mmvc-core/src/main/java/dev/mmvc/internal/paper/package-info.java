/**
 * ALG, ProcedureA and ProcedureB of Zehavi's paper. Its U is the <em>hubs</em>, I the <em>kept</em>
 * hubs and O those <em>left out</em> of the cover.
 */
@NullMarked
package dev.mmvc.internal.paper;

import org.jspecify.annotations.NullMarked;
