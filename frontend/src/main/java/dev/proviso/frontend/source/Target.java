package dev.proviso.frontend.source;

import dev.proviso.engine.ir.Platform;
import dev.proviso.frontend.source.compiler.Flags;
import java.util.Map;

/**
 * The machine and dialect that a unit is compiled for. Sizes are in bytes.
 *
 * @param standard the value of {@code __cplusplus} or {@code __STDC_VERSION__}
 * @param microsoftMembers a member that has a struct's type and no name is an anonymous one, as with
 *     {@code -fms-extensions}
 */
public record Target(
        int pointerSize,

        int longLongSize,
        int doubleSize,
        int longDoubleSize,

        boolean wcharSigned,
        boolean charSigned,
        Abi abi,
        Platform platform,
        long standard,
        boolean microsoftMembers) {

    public int intSize() {
        return platform.intSize();
    }

    public int longSize() {
        return platform.longSize();
    }

    public int wcharSize() {
        return platform.wcharSize();
    }

    /** Reads the target from the compiler's predefined macros, and from the flags that define none. */
    public static Target of(Map<String, String> predefined, Flags flags) {
        Predefined macros = new Predefined(predefined);
        boolean wraps = flags.isOn("-fwrapv", !flags.isOn("-fstrict-overflow", true));
        int pointerSize = macros.number("__SIZEOF_POINTER__", 8);
        return new Target(
                pointerSize,
                macros.number("__SIZEOF_LONG_LONG__", 8),
                macros.number("__SIZEOF_DOUBLE__", 8),
                macros.number("__SIZEOF_LONG_DOUBLE__", 16),
                !predefined.getOrDefault("__WCHAR_TYPE__", "int").contains("unsigned"),
                !macros.has("__CHAR_UNSIGNED__"),
                Abi.of(macros, flags),
                new Platform(
                        "__ORDER_BIG_ENDIAN__".equals(predefined.get("__BYTE_ORDER__")),
                        wraps,
                        flags.isOn("-ffreestanding", !flags.isOn("-fhosted", true)),
                        pointerSize < 4 || macros.has("__AVR__", "__MSP430__"),
                        macros.number("__SIZEOF_INT__", 4),
                        macros.number("__SIZEOF_LONG__", 8),
                        macros.number("__SIZEOF_WCHAR_T__", 4)),
                macros.number("__cplusplus", macros.number("__STDC_VERSION__", 0)),
                flags.isOn(
                                "-fms-extensions",
                                macros.has("_MSC_EXTENSIONS") || (macros.has("_WIN32") && !macros.has("__clang__")))
                        || flags.isOn("-fplan9-extensions", false));
    }
}
