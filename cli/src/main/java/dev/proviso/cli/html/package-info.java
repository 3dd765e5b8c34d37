/** The report as one page that needs nothing else. */
@NullMarked
package dev.proviso.cli.html;

import org.jspecify.annotations.NullMarked;
