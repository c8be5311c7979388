/** What a user can ask. Each question has its problem, its check, its words and its program. */
@NullMarked
package dev.mmvc.internal.question;

import org.jspecify.annotations.NullMarked;
