package dev.proviso.frontend.source;

import java.util.Map;

/** The machine that a unit is compiled for. Sizes and alignments are in bytes. */
public record Target(
        int pointerSize,
        int longSize,
        int longDoubleSize,
        int wcharSize,
        boolean wcharSigned,
        boolean charSigned,
        int longLongAlignment,
        boolean bigEndian) {
    /** x86-64 Linux. */
    public static final Target DEFAULT = new Target(8, 8, 16, 4, true, true, 8, false);

    /** Reads the target from the compiler's predefined macros. */
    static Target of(Map<String, String> macros) {
        boolean packsLongLong = macros.containsKey("__i386__") && !macros.containsKey("_WIN32");
        return new Target(
                size(macros, "__SIZEOF_POINTER__", DEFAULT.pointerSize),
                size(macros, "__SIZEOF_LONG__", DEFAULT.longSize),
                size(macros, "__SIZEOF_LONG_DOUBLE__", DEFAULT.longDoubleSize),
                size(macros, "__SIZEOF_WCHAR_T__", DEFAULT.wcharSize),
                !macros.getOrDefault("__WCHAR_TYPE__", "int").contains("unsigned"),
                !macros.containsKey("__CHAR_UNSIGNED__"),
                packsLongLong ? 4 : Math.min(8, size(macros, "__BIGGEST_ALIGNMENT__", 8)),
                "__ORDER_BIG_ENDIAN__".equals(macros.get("__BYTE_ORDER__")));
    }

    private static int size(Map<String, String> macros, String name, int otherwise) {
        try {
            return Integer.parseInt(macros.getOrDefault(name, ""));
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }
}
