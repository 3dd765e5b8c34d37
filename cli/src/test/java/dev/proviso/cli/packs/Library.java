package dev.proviso.cli.packs;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Run;
import dev.proviso.cli.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A library that has a pack, and how to build against it on this machine. Without it a test is skipped, except in CI. */
enum Library {
    POSIX(null),
    SQLITE("sqlite3"),
    OPENSSL("openssl"),
    GLIB("gio-2.0"),
    CURL("libcurl"),
    CPYTHON("python3-embed"),
    ZLIB("zlib"),
    LIBPQ("libpq"),
    WIN32(null),
    LINUX(null);

    private static final String MINGW = "x86_64-w64-mingw32-gcc";

    /** Its name for pkg-config. */
    private final @Nullable String module;

    Library(@Nullable String module) {
        this.module = module;
    }

    String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    String pack() {
        return "builtin:" + folder();
    }

    /** Whether a program that uses it can run here. */
    boolean runs() {
        return this != WIN32 && this != LINUX;
    }

    String compiler() {
        String compiler = this == WIN32 ? MINGW : "gcc";
        ask("command -v " + compiler);
        return compiler;
    }

    List<String> compilerFlags() {
        if (this == LINUX) {
            return kernelFlags();
        }
        return module == null ? List.of() : ask("pkg-config --cflags " + module);
    }

    List<String> linkerFlags() {
        return module == null ? List.of() : ask("pkg-config --libs " + module);
    }

    /** Debian keeps a kernel's generated headers apart from the common ones. */
    private List<String> kernelFlags() {
        String generated = ask("ls -d /usr/src/linux-headers-6.1.*[0-9]-amd64").get(0);
        String common = generated.replace("-amd64", "-common");
        List<String> flags = new ArrayList<>(List.of(
                "-nostdinc", "-std=gnu11", "-O2", "-D__KERNEL__", "-DKBUILD_MODNAME=\"test\"", "-fshort-wchar"));
        for (String part : List.of("/arch/x86/include", "/include")) {
            for (String kind : List.of("", "/uapi")) {
                flags.add("-I" + common + part + kind);
                flags.add("-I" + generated + part
                        + (part.equals("/include") && kind.isEmpty() ? "" : "/generated" + kind));
            }
        }
        for (String header : List.of("kconfig.h", "compiler_types.h")) {
            flags.addAll(List.of("-include", common + "/include/linux/" + header));
        }
        return flags;
    }

    private List<String> ask(String command) {
        Run run = new Workspace(Workspace.ROOT).execute("sh", "-c", command);
        assumeTrue(run.exitCode() == 0 || System.getenv("CI") != null, folder() + " is not installed");
        assertTrue(run.exitCode() == 0, command + " failed");
        return run.out().isBlank() ? List.of() : List.of(run.out().strip().split("\\s+"));
    }
}
