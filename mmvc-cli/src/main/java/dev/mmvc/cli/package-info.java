/** The command line. Its flags, exit codes and JSON are API; its classes are not. */
@NullMarked
package dev.mmvc.cli;

import org.jspecify.annotations.NullMarked;
