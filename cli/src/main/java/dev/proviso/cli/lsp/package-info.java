/** The language server: findings as diagnostics on each save, and a rule file's mistakes as it is typed. */
@NullMarked
package dev.proviso.cli.lsp;

import org.jspecify.annotations.NullMarked;
