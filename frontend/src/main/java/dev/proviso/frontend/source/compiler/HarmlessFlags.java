package dev.proviso.frontend.source.compiler;

import java.util.Set;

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
            "-m16",
            "-m32",
            "-m64",
            "-mx32",
            "-marm",
            "-mthumb",
            "-mbig-endian",
            "-mlittle-endian",
            "-msoft-float",
            "-mhard-float",
            "-mmmx",
            "-msse",
            "-msse2",
            "-msse3",
            "-mssse3",
            "-msse4",
            "-msse4.1",
            "-msse4.2",
            "-mavx",
            "-mavx2",
            "-mavx512f",
            "-mavx512bw",
            "-mavx512vl",
            "-maes",
            "-mpclmul",
            "-mfma",
            "-mbmi",
            "-mbmi2",
            "-mpopcnt",
            "-funsigned-char",
            "-fsigned-char",
            "-fno-signed-char",
            "-fno-unsigned-char",
            "-fshort-wchar",
            "-ffreestanding",
            "-fexceptions",
            "-fno-exceptions",
            "-frtti",
            "-fno-rtti",
            "-fopenmp",
            "-ffast-math",
            "-fgnu89-inline",
            "-fchar8_t",
            "-fno-char8_t",
            "-stdlib=libc++",
            "-stdlib=libstdc++");

    private static final Set<String> WITH_WORD =
            Set.of("-std=", "--target=", "-march=", "-mcpu=", "-mabi=", "-mfpu=", "-mfloat-abi=", "-mmcu=");

    private HarmlessFlags() {}

    static boolean contains(String flag) {
        int value = flag.indexOf('=') + 1;
        if (!WITH_WORD.contains(flag.substring(0, value))) {
            return EXACT.contains(flag);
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
