/** What a run found and what it left out, in the form that every report format reads. */
@NullMarked
package dev.proviso.cli.report;

import org.jspecify.annotations.NullMarked;
