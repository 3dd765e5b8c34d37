package dev.proviso.frontend.source.compiler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses the compiler to ask for a unit, and says so whenever it is not the one that was meant. Thread-safe. */
public final class Profiles {
    private final @Nullable String option;
    private final Compilers compilers;
    private final @Nullable ProfileStore store;
    private final Map<String, Profile> known = new HashMap<>();
    private final SortedSet<String> notices = new TreeSet<>();

    /**
     * Asks nothing yet.
     *
     * @param option the compiler that the user chose, which overrides those of a compile database
     * @param cacheFolder where answers are kept between runs
     */
    public Profiles(@Nullable String option, Compilers compilers, @Nullable Path cacheFolder) {
        this.option = option;
        this.compilers = compilers;
        this.store = cacheFolder == null ? null : new ProfileStore(cacheFolder);
    }

    public synchronized List<String> notices() {
        return List.copyOf(notices);
    }

    /** The profile for a unit; {@code named} is its compiler in a compile database. */
    public synchronized Profile of(@Nullable String named, Flags flags, boolean cxx) {
        flags.notHonoured()
                .forEach(flag -> notices.add("the flag " + flag + " is not honoured, so some code may be misread"));
        List<String> harmless = flags.forCompiler(cxx);
        String key = named + " " + flags.target() + " " + cxx + " " + harmless;
        Profile profile = known.get(key);
        if (profile == null) {
            profile = choose(option != null ? option : named, flags.target(), harmless, cxx);
            known.put(key, profile);
        }
        return profile;
    }

    private Profile choose(@Nullable String wanted, @Nullable String target, List<String> flags, boolean cxx) {
        String triple = target;
        if (wanted != null) {
            Path compiler = option != null ? compilers.chosen(wanted) : compilers.named(wanted);
            Profile profile = compiler == null ? null : ask(compiler, target, flags, cxx);
            if (profile != null) {
                return profile;
            }
            if (compiler == null) {
                notices.add(
                        option != null
                                ? "compiler '" + wanted + "' of --compiler was not found, so the default one stands in"
                                : "compiler '" + wanted + "' was not run, as it is no compiler on PATH outside the"
                                        + " analysed code, so the default one stands in (--compiler allows it)");
            }
            triple = target != null ? target : Compilers.triple(wanted);
        }
        for (Path compiler : compilers.defaults()) {
            Profile profile = ask(compiler, triple, flags, cxx);
            if (profile != null) {
                return profile;
            }
        }
        notices.add("no " + (cxx ? "C++" : "C") + " compiler was found on PATH outside the analysed code, so embedded"
                + " ISO C and POSIX headers stand in for the system's" + (cxx ? ", with no C++ library" : ""));
        return EmbeddedProfile.of(imitating(triple, flags), cxx);
    }

    /** Asks with all the flags, and failing that with each one that the compiler takes. */
    private @Nullable Profile ask(Path compiler, @Nullable String triple, List<String> flags, boolean cxx) {
        if (triple != null && HarmlessFlags.contains("--target=" + triple)) {
            List<String> targeted = new ArrayList<>(flags);
            targeted.add("--target=" + triple);
            Profile profile = tryProbe(compiler, targeted, cxx);
            if (profile != null) {
                return profile;
            }
        }
        List<String> wanted = imitating(triple, flags);
        Profile profile = tryProbe(compiler, wanted, cxx);
        if (profile != null) {
            return profile;
        }
        try {
            profile = probe(compiler, List.of(), cxx);
        } catch (IOException e) {
            notices.add("compiler '" + compiler + "' could not be asked about " + (cxx ? "C++" : "C") + ": "
                    + e.getMessage());
            return null;
        }
        List<String> taken = new ArrayList<>();
        for (String flag : new LinkedHashSet<>(wanted)) {
            taken.add(flag);
            Profile better = tryProbe(compiler, taken, cxx);
            if (better == null) {
                taken.remove(flag);
                notices.add("compiler '" + compiler + "' " + ignored(flag));
            } else {
                profile = better;
            }
        }
        return profile;
    }

    static String ignored(String flag) {
        return "does not take " + flag + ", so that flag is ignored";
    }

    private List<String> imitating(@Nullable String triple, List<String> flags) {
        if (triple == null) {
            return flags;
        }
        notices.add(
                "no compiler for target '" + triple + "': only its pointer width and the sign of char are imitated");
        List<String> imitating = Triples.imitation(triple);
        imitating.addAll(flags);
        return imitating;
    }

    private @Nullable Profile tryProbe(Path compiler, List<String> flags, boolean cxx) {
        try {
            return probe(compiler, flags, cxx);
        } catch (IOException e) {
            return null;
        }
    }

    private Profile probe(Path compiler, List<String> flags, boolean cxx) throws IOException {
        String key = ProfileStore.key(compiler, flags, cxx);
        Profile profile = store == null ? null : store.load(key);
        if (profile == null) {
            profile = Probe.ask(compiler, flags, cxx, compilers.safeSearchPath());
            if (store != null) {
                store.save(key, profile);
            }
        }
        return profile;
    }
}
