/** Benchmarks. Each prints a Markdown table, and can put it on the docs' benchmark page. */
@NullMarked
package dev.mmvc.bench;

import org.jspecify.annotations.NullMarked;
