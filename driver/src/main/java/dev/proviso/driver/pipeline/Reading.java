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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The front end as one run sets it up, and the cache in front of it. Thread-safe. */
final class Reading {
    /** All that the front end is given besides a job. Whatever is here is part of each unit's key. */
    private record Options(Set<String> constantNames, boolean allDeclarations, Choice choice) {}

    private final Toolchain toolchain;
    private final Options options;
    private final Predicate<CompileJob> allDeclarations;
    private final @Nullable UnitCache cache;
    private final Checkout checkout;
    private final Encodings encodings = new Encodings();
    private final Map<Boolean, Frontend> frontends = new HashMap<>();

    Reading(
            Inputs inputs,
            RuleSet rules,
            Predicate<CompileJob> allDeclarations,
            @Nullable UnitCache cache,
            Checkout checkout) {
        this.toolchain = new Toolchain(inputs.compiler(), inputs.trees());
        this.options = new Options(rules.constantNames(), false, inputs.frontend());
        this.allDeclarations = allDeclarations;
        this.cache = cache;
        this.checkout = checkout;
    }

    private Options options(CompileJob job) {
        return new Options(options.constantNames, allDeclarations.test(job), options.choice);
    }

    private synchronized Frontend frontend(CompileJob job) {
        return frontends.computeIfAbsent(
                allDeclarations.test(job), all -> new Frontend(toolchain, options.constantNames, all, options.choice));
    }

    /** Lets go of the headers' tokens. */
    synchronized void finish() {
        frontends.clear();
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
                        List.of(options(job), frontend(job).identity(job)));
    }

    /** Parses a file, and notes for its slot what that depends on. */
    Fresh parse(CompileJob job, UnitCache.@Nullable Slot slot) {
        Recording recording = slot == null ? null : slot.record();
        ParsedFile file;
        try {
            file = ParsedFile.of(
                    frontend(job).lower(job, recording == null ? Footprint.IGNORED : recording), encodings);
        } catch (OutOfMemoryError e) {
            file = ParsedFile.failed(job.file().toString(), Parsed.OUT_OF_MEMORY);
        }
        return new Fresh(job, file, slot, recording);
    }

    /** A file that has just been parsed. */
    record Fresh(
            CompileJob job,
            ParsedFile file,
            UnitCache.@Nullable Slot slot,
            @Nullable Recording recording) {}

    /** Also stores the file, if it has a slot. */
    Packed pack(Fresh fresh) {
        try {
            Packed packed = Packed.of(fresh.file, fresh.file.unit(), checkout);
            if (fresh.slot != null && fresh.recording != null && fresh.file.isRepeatable()) {
                fresh.slot.store(fresh.recording, packed);
            }
            return packed;
        } catch (OutOfMemoryError e) {
            return Packed.of(ParsedFile.failed(fresh.job.file().toString(), Parsed.OUT_OF_MEMORY), null, checkout);
        }
    }
}
