/** Reference answers for tests, computed without any of the solver's code. */
@NullMarked
package dev.mmvc.testkit;

import org.jspecify.annotations.NullMarked;
