package dev.proviso.frontend.source.compiler;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * The flags that a compiler may be asked with. They choose a dialect or a machine; none names a file, a plugin or a
 * program, since a compile database comes with the code under analysis and is trusted no more than that.
 */
final class HarmlessFlags {
    private static final Set<String> EXACT = Set.of(
            "-O",
            "-O0",
            "-O1",
            "-O2",
            "-O3",
            "-Os",
            "-Oz",
            "-Og",
            "-Ofast",
            "-pthread",
            "-undef",
            "-stdlib=libc++",
            "-stdlib=libstdc++",
            // The toolchain's own, since the compiler runs in an empty folder.
            "--specs=nano.specs",
            "--specs=nosys.specs",
            "--specs=rdimon.specs",
            "--specs=picolibc.specs");

    /** Those that define a macro, each also with {@code no-}. */
    private static final Pattern DIALECT = Pattern.compile("-f(no-)?(unsigned-char|signed-char|short-wchar|short-enums"
            + "|freestanding|hosted|exceptions|rtti|openmp|fast-math|finite-math-only|gnu89-inline|char8_t|coroutines"
            + "|concepts|sized-deallocation|aligned-new|threadsafe-statics|ms-extensions|pic|PIC|pie|PIE"
            + "|stack-protector(-all|-strong)?|cf-protection(=[a-z]+)?|sanitize=[a-z,-]+)");

    /** A machine's switch has no value that could name anything. Those left out take the next argument for one. */
    private static final Pattern MACHINE = Pattern.compile(
            "-m(?!llvm|odule|ain-file|eabi$|thread-model|relocation-model|link-|t-migrate)[a-z0-9]+([.-][a-z0-9]+)*+");

    private static final Set<String> WITH_WORD = Set.of(
            "-std=", "--target=", "-march=", "-mcpu=", "-mabi=", "-mfpu=", "-mfloat-abi=", "-mmcu=", "-mcmodel=");

    private HarmlessFlags() {}

    static boolean contains(String flag) {
        int value = flag.indexOf('=') + 1;
        if (!WITH_WORD.contains(flag.substring(0, value))) {
            return EXACT.contains(flag)
                    || DIALECT.matcher(flag).matches()
                    || MACHINE.matcher(flag).matches();
        }
        for (int i = value; i < flag.length(); i++) {
            char c = flag.charAt(i);
            if (c > 'z' || (!Character.isLetterOrDigit(c) && (i == value || "+-_.:".indexOf(c) < 0))) {
                return false;
            }
        }
        return value < flag.length();
    }
}
