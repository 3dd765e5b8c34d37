package dev.proviso.driver.pipeline;

import dev.proviso.driver.cache.Recording;
import dev.proviso.driver.cache.UnitCache;
import dev.proviso.driver.codec.Checkout;
import dev.proviso.driver.input.Inputs;
import dev.proviso.driver.report.Gap;
import dev.proviso.driver.sharing.Packed;
import dev.proviso.frontend.Choice;
import dev.proviso.frontend.Frontend;
import dev.proviso.frontend.source.CompileJob;
import dev.proviso.frontend.source.Toolchain;
import dev.proviso.frontend.source.UnitSetting;
import dev.proviso.frontend.source.preprocessor.Footprint;
import dev.proviso.rules.model.RuleSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The front end as one run sets it up, and the cache in front of it. Thread-safe. */
final class Reading {
    /** All that the front end is given besides a job. Whatever is here is part of each unit's key. */
    private record Options(Set<String> constantNames, boolean allDeclarations, Choice choice) {}

    private final Toolchain toolchain;
    private final Options options;
    private final @Nullable UnitCache cache;
    private final Checkout checkout;
    private @Nullable Frontend frontend;

    Reading(Inputs inputs, RuleSet rules, boolean allDeclarations, @Nullable UnitCache cache, Checkout checkout) {
        this.toolchain = new Toolchain(inputs.compiler(), inputs.trees());
        this.options = new Options(rules.constantNames(), allDeclarations, inputs.frontend());
        this.cache = cache;
        this.checkout = checkout;
    }

    private synchronized Frontend frontend() {
        if (frontend == null) {
            frontend = new Frontend(toolchain, options.constantNames, options.allDeclarations, options.choice);
        }
        return frontend;
    }

    /** Lets go of the headers' tokens. */
    synchronized void finish() {
        frontend = null;
    }

    Checkout checkout() {
        return checkout;
    }

    boolean isCached() {
        return cache != null;
    }

    List<Gap> notices() {
        return toolchain.notices().stream().map(Gap::notice).toList();
    }

    /** Null without a cache. */
    UnitCache.@Nullable Slot slot(CompileJob job) {
        return cache == null
                ? null
                : cache.slot(
                        job,
                        UnitSetting.of(job, toolchain),
                        List.of(options, frontend().identity(job)));
    }

    ParsedFile parse(CompileJob job, Footprint footprint) {
        try {
            return ParsedFile.of(frontend().lower(job, footprint));
        } catch (OutOfMemoryError e) {
            return ParsedFile.failed(job.file().toString(), Parsed.OUT_OF_MEMORY);
        }
    }

    /** Parses a file, and stores it if it has a slot. */
    Packed pack(CompileJob job, UnitCache.@Nullable Slot slot) {
        Recording recording = slot == null ? null : slot.record();
        ParsedFile file = parse(job, recording == null ? Footprint.IGNORED : recording);
        try {
            Packed packed = Packed.of(file, file.unit(), checkout);
            if (slot != null && recording != null && file.isRepeatable()) {
                slot.store(recording, packed);
            }
            return packed;
        } catch (OutOfMemoryError e) {
            return Packed.of(ParsedFile.failed(job.file().toString(), Parsed.OUT_OF_MEMORY), null, checkout);
        }
    }
}
