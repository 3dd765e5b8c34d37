/** The stages of a run: load rules, collect files, lower, link, explore, and gather the outcome. */
@NullMarked
package dev.proviso.driver.pipeline;

import org.jspecify.annotations.NullMarked;
