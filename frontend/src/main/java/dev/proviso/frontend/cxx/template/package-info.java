/** The arguments of templates: those in force, their deduction, and their packs. */
@NullMarked
package dev.proviso.frontend.cxx.template;

import org.jspecify.annotations.NullMarked;
