package dev.proviso.driver.pipeline;

import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.codec.Hash;
import dev.proviso.frontend.source.CompileJob;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Chooses the units that also list what they declare and never use, which only the audit of the user's rules reads. That
 * makes a unit of Linux several times as slow and as large, so a large program gives only a few.
 */
final class Samples {
    private static final int MOST_WHOLE = 64;
    private static final int OF_A_LARGE_PROGRAM = 8;

    private Samples() {}

    static boolean areAll(List<CompileJob> jobs) {
        return jobs.size() <= MOST_WHOLE;
    }

    /** By a hash of their paths, so that they are spread over the program and a new file seldom changes them. */
    static Set<CompileJob> of(List<CompileJob> jobs, Checkout checkout) {
        IdentityHashMap<CompileJob, Long> hashes = new IdentityHashMap<>();
        jobs.forEach(job -> hashes.put(job, Hash.of(checkout.hide(job.file().toString()))));
        return jobs.stream()
                .sorted(Comparator.comparing(hashes::get))
                .limit(areAll(jobs) ? MOST_WHOLE : OF_A_LARGE_PROGRAM)
                .collect(Collectors.toSet());
    }
}
