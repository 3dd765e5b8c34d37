/** What a run found and what it left out, in the form that every report format reads. */
@NullMarked
package dev.proviso.driver.report;

import org.jspecify.annotations.NullMarked;
