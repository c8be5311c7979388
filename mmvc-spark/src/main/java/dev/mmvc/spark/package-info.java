/** Jobs for {@code spark-submit}: surveys of many graphs, and the proof of one hard graph. */
@NullMarked
package dev.mmvc.spark;

import org.jspecify.annotations.NullMarked;
