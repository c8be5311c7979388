/** The options that the command line shares with the cluster jobs. Not API. */
@NullMarked
package dev.mmvc.cli.internal;

import org.jspecify.annotations.NullMarked;
