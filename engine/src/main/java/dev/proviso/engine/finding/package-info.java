/** What an analysis reports: findings, and the steps that explain each. */
@NullMarked
package dev.proviso.engine.finding;

import org.jspecify.annotations.NullMarked;
