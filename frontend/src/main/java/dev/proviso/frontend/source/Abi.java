package dev.proviso.frontend.source;

import dev.proviso.frontend.source.compiler.Flags;

/**
 * How a target lays out data. Sizes and alignments are in bytes.
 *
 * @param scalarAlignment the most that an integer, a pointer or a floating-point number is aligned to in a struct
 * @param wideAlignment the same for those of more than 8 bytes
 * @param biggestAlignment what {@code aligned} without a number asks for
 * @param packed every struct is packed
 * @param packLimit what {@code #pragma pack} is at the start of a unit, or 0
 * @param listSize of a {@code va_list}
 */
public record Abi(
        int scalarAlignment,
        int wideAlignment,
        int biggestAlignment,
        boolean shortEnums,
        BitFields bitFields,
        boolean unsignedBitFields,
        boolean packed,
        int packLimit,
        int listSize) {

    /** The rules for bit-fields. */
    public enum BitFields {
        /** One does not cross a unit of its type, and a named one aligns the struct as its type does. */
        SYSTEM_V,
        /** As those, but an unnamed one aligns the struct too. */
        ARM,
        /** Each takes the next free bit, whatever its type. */
        CONTIGUOUS,
        /** Neighbours share a unit only if their types have one size. */
        MICROSOFT
    }

    static Abi of(Predefined macros, Flags flags) {
        boolean x86 = macros.has("__i386__", "__x86_64__");
        int biggest = macros.number("__BIGGEST_ALIGNMENT__", 16);
        boolean narrow = macros.has("__i386__") && !macros.has("_WIN32");
        int scalar = narrow && !flags.isOn("-malign-double", false) ? 4 : Math.min(8, biggest);
        String limit = flags.after("-fpack-struct=");
        return new Abi(
                scalar,
                Math.min(16, biggest),
                macros.has("__clang__") && !macros.has("__arm__", "__s390__", "__AVR__") ? 16 : Math.min(16, biggest),
                flags.isOn("-fshort-enums", macros.number("__ARM_SIZEOF_MINIMAL_ENUM", 4) == 1),
                bitFields(
                        macros, flags.isOn("-mms-bitfields", macros.has("_WIN32") && (x86 || macros.has("_MSC_VER")))),
                flags.isOn("-funsigned-bitfields", !flags.isOn("-fsigned-bitfields", true)),
                flags.isOn("-fpack-struct", false),
                limit != null && limit.matches("1|2|4|8|16") ? Integer.parseInt(limit) : 0,
                listSize(macros));
    }

    private static BitFields bitFields(Predefined macros, boolean microsoft) {
        if (microsoft) {
            return BitFields.MICROSOFT;
        } else if (macros.has("__AVR__")) {
            return BitFields.CONTIGUOUS;
        }
        return macros.has("__arm__", "__aarch64__") && !macros.has("__APPLE__") ? BitFields.ARM : BitFields.SYSTEM_V;
    }

    private static int listSize(Predefined macros) {
        int pointer = macros.number("__SIZEOF_POINTER__", 8);
        if (macros.has("_WIN32", "__CYGWIN__")) {
            return pointer;
        } else if (macros.has("__x86_64__")) {
            return 8 + 2 * pointer;
        } else if (macros.has("__aarch64__") && !macros.has("__APPLE__")) {
            return 8 + 3 * pointer;
        } else if (macros.has("__s390__")) {
            return 4 * pointer;
        }
        return macros.has("__xtensa__") || (macros.has("__powerpc__") && pointer == 4) ? 12 : pointer;
    }
}
