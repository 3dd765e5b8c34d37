package dev.proviso.driver.report;

import dev.proviso.engine.finding.Finding;
import dev.proviso.rules.model.Check;
import java.util.List;
import java.util.SortedMap;

/**
 * The outcome of a run, before comments and a baseline hide any of it. Files are named as {@link SourceRoot} names them,
 * so nothing here depends on where the sources are checked out.
 *
 * @param program a digest of the entry functions and the settings; shards of one run agree on it
 * @param checks the enabled ones
 * @param findings sorted and distinct
 * @param gaps sorted and distinct
 */
public record Analysis(
        String program,
        Shard shard,
        SortedMap<String, Check> checks,
        List<Finding> findings,
        List<Gap> gaps,
        List<Suppression> suppressions,
        Coverage coverage,
        Excerpts excerpts) {}
