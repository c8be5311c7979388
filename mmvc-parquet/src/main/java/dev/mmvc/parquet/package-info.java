/** Parquet tables for the readers and writers of {@code dev.mmvc.io}. Nothing here is API. */
@NullMarked
package dev.mmvc.parquet;

import org.jspecify.annotations.NullMarked;
