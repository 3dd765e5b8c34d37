/** SARIF 2.1.0: writing reports, and reading them back as baselines and shards. */
@NullMarked
package dev.proviso.cli.sarif;

import org.jspecify.annotations.NullMarked;
