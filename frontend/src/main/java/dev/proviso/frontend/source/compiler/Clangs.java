package dev.proviso.frontend.source.compiler;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the Clang that reads a C++ unit: the unit's own compiler if it is one, or else the newest on PATH. Thread-safe. */
public final class Clangs {
    public static final int OLDEST = 14;
    public static final int NEWEST = 22;
    private static final String LIBCXX = "-stdlib=libc++";

    /** These would change the shape of the code that Clang makes, and say nothing of its meaning. */
    private static final String WITHHELD =
            "-O.*|-fopenmp|-undef|-ffast-math|-fno-builtin.*|-f(no-)?(wrapv|strict-overflow)";

    /** A Clang, the flags that it takes, and its answer with them. */
    private record Asked(Path program, int version, List<String> flags, Profile profile) {}

    private final @Nullable String option;
    private final Compilers compilers;
    private final @Nullable ProfileStore store;
    private final Map<List<Object>, Optional<Profile>> answers = new HashMap<>();
    private boolean honoursLibcxx;

    /** Takes the same as {@link Profiles}. */
    public Clangs(@Nullable String option, Compilers compilers, @Nullable Path cacheFolder) {
        this.option = option;
        this.compilers = compilers;
        this.store = cacheFolder == null ? null : new ProfileStore(cacheFolder);
    }

    /**
     * Null if there is no Clang of a version that is understood.
     *
     * @param named the unit's compiler in a compile database
     * @param own the profile of the unit's compiler, whose headers Clang is to read
     * @param libcxx read libc++ whatever the flags say; null is then also the answer where it is not installed
     */
    public synchronized @Nullable ClangSetup setup(@Nullable String named, Flags flags, Profile own, boolean libcxx) {
        String meant = option != null ? option : named;
        String triple = flags.target() != null || meant == null ? flags.target() : Compilers.triple(meant);
        List<String> wanted = new ArrayList<>(flags.forCompiler(true));
        wanted.removeIf(flag -> flag.matches(WITHHELD));
        wanted.replaceAll(flag -> flag.replace("++23", "++2b").replace("++26", "++2c"));
        if ("1".equals(own.macros().get("__ARM_SIZEOF_MINIMAL_ENUM"))) {
            wanted.add("-fshort-enums");
        }
        if (libcxx) {
            wanted.add(LIBCXX);
        }
        Path compiler = meant == null ? null : option != null ? compilers.chosen(meant) : compilers.named(meant);
        boolean isClang = own.macros().containsKey("__clang_major__");
        Asked clang = compiler != null && isClang ? ask(compiler, triple, wanted) : null;
        boolean itself = clang != null;
        clang = itself ? clang : newest(triple, wanted);
        if (clang == null || (libcxx && !hasLibcxx(clang.profile()))) {
            return null;
        }
        boolean ownHeaders =
                itself || wanted.contains(LIBCXX) || own.folders().stream().noneMatch(Clangs::isCxx);
        Profile headers = ownHeaders ? clang.profile() : borrowing(clang.profile(), own);
        honoursLibcxx |= !libcxx && wanted.contains(LIBCXX) && hasLibcxx(headers);
        return new ClangSetup(
                clang.program(),
                clang.version(),
                Stream.concat(clang.flags().stream(), packing(flags)).toList(),
                headers.searchPath(flags),
                compilers.safeSearchPath(),
                hasLibcxx(headers),
                !itself && triple != null && !triple.contains("linux"),
                isClang ? "" : layoutQuirk(own, flags));
    }

    /** The settings for which seeded structs differ between GCC and Clang. */
    private static String layoutQuirk(Profile gcc, Flags flags) {
        if (gcc.macros().containsKey("__AVR__")) {
            return "bit-fields for AVR";
        } else if (gcc.macros().containsKey("__i386__") && flags.isOn("-malign-double", false)) {
            return "a long double under -malign-double";
        }
        return packing(flags).findAny().isPresent() ? "bit-fields under -fpack-struct" : "";
    }

    /** Whether a notice says that the choice of libc++ is ignored, though a Clang has taken it. */
    public synchronized boolean disproves(String notice) {
        return honoursLibcxx && notice.endsWith(Profiles.ignored(LIBCXX));
    }

    /** These define no macro, so no compiler is asked with them. */
    private static Stream<String> packing(Flags flags) {
        String limit = flags.after("-fpack-struct=");
        return limit != null && limit.matches("1|2|4|8|16")
                ? Stream.of("-fpack-struct=" + limit)
                : flags.isOn("-fpack-struct", false) ? Stream.of("-fpack-struct") : Stream.empty();
    }

    private static boolean isCxx(String folder) {
        return folder.contains("c++");
    }

    private static boolean hasLibcxx(Profile profile) {
        return profile.folders().stream().anyMatch(folder -> Files.exists(Path.of(folder, "__config")));
    }

    /** The other compiler's libraries, with Clang's own headers before the intrinsics that only the other can read. */
    private static Profile borrowing(Profile clang, Profile other) {
        Set<String> folders = new LinkedHashSet<>();
        other.folders().stream().filter(Clangs::isCxx).forEach(folders::add);
        clang.folders().stream()
                .filter(folder -> Files.exists(Path.of(folder, "__stddef_max_align_t.h")))
                .forEach(folders::add);
        other.folders().stream()
                .filter(folder -> !Files.exists(Path.of(folder, "stdint-gcc.h")))
                .forEach(folders::add);
        return new Profile(clang.predefined(), List.copyOf(folders));
    }

    private @Nullable Asked newest(@Nullable String triple, List<String> flags) {
        Asked best = null;
        for (int version = NEWEST + 1; version >= OLDEST && (best == null || best.version() < version); version--) {
            String suffix = version > NEWEST ? "" : "-" + version;
            Path program = compilers.named("clang++" + suffix);
            program = program != null ? program : compilers.named("clang" + suffix);
            Asked asked = program == null ? null : ask(program, triple, flags);
            best = asked != null && (best == null || asked.version() > best.version()) ? asked : best;
        }
        return best;
    }

    /** Asks with all the flags, and failing that with each one that it takes. The target and the dialect are a must. */
    private @Nullable Asked ask(Path program, @Nullable String triple, List<String> flags) {
        List<String> taken = new ArrayList<>();
        if (triple != null) {
            taken.add("--target=" + triple);
        }
        flags.stream().filter(flag -> flag.startsWith("-std=")).forEach(taken::add);
        Set<String> all = new LinkedHashSet<>(taken);
        all.addAll(flags);
        if (!all.stream().allMatch(HarmlessFlags::contains)) {
            return null;
        } else if (probe(program, List.copyOf(all)).isPresent()) {
            taken = List.copyOf(all);
        } else {
            for (String flag : all.stream().skip(taken.size()).toList()) {
                taken.add(flag);
                if (probe(program, taken).isEmpty()) {
                    taken.remove(flag);
                }
            }
        }
        Profile profile = probe(program, taken).orElse(null);
        String major = profile == null ? "" : profile.macros().getOrDefault("__clang_major__", "");
        int version = major.matches("\\d{1,3}") ? Integer.parseInt(major) : 0;
        return profile == null
                        || version < OLDEST
                        || version > NEWEST
                        || profile.macros().containsKey("_MSC_VER")
                ? null
                : new Asked(program, version, List.copyOf(taken), profile);
    }

    private Optional<Profile> probe(Path program, List<String> flags) {
        return answers.computeIfAbsent(List.of(program, List.copyOf(flags)), unused -> {
            try {
                String key = ProfileStore.key(program, flags, true);
                Profile profile = store == null ? null : store.load(key);
                if (profile == null) {
                    profile = Probe.ask(program, flags, true, compilers.safeSearchPath());
                    if (store != null) {
                        store.save(key, profile);
                    }
                }
                return Optional.of(profile);
            } catch (IOException refused) {
                return Optional.empty();
            }
        });
    }
}
