/** Decides how far a finding can be trusted. Each doubt is a named rule with one reason, and only lowers the confidence. */
@NullMarked
package dev.proviso.checkers.weigh;

import org.jspecify.annotations.NullMarked;
