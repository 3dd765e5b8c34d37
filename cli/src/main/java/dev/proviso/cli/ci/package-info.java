/** The reports that CI services read: GitHub's annotations, GitLab's Code Quality report and JUnit XML. */
@NullMarked
package dev.proviso.cli.ci;

import org.jspecify.annotations.NullMarked;
