/** Rules that a declaration carries as attributes: the taint attributes and the GNU ones. */
@NullMarked
package dev.proviso.rules.attribute;

import org.jspecify.annotations.NullMarked;
