package dev.proviso.frontend.clang.run;

import dev.proviso.frontend.source.compiler.Flags;
import java.io.File;
import java.nio.file.Path;

/** What Clang reads before a unit. */
public final class Prelude {
    /** Gives the address of the calling function's variadic arguments. */
    public static final String VARIADIC = "__proviso_variadic";

    public static final String LIST_START = "__proviso_list_start";
    public static final String LIST_END = "__proviso_list_end";

    /** Starts the symbols of the forms of placement {@code new}. */
    public static final String PLACEMENT = "__proviso_new";

    /**
     * A {@code va_list} is the pointer that the IR expects, in place of the target's own structure. Clang makes no call
     * of the standard placement {@code new}, so better overloads take pointers to numbers, and variables. They leave alone the
     * cast to {@code void *} that a constant expression has.
     */
    private static final String TEXT = """
            #pragma clang system_header
            #undef __OPTIMIZE__
            #define __NO_INLINE__ 1
            #define __NO_CTYPE 1
            #undef __DATE__
            #undef __TIME__
            #undef __TIMESTAMP__
            #define __DATE__ "Jan  1 2000"
            #define __TIME__ "00:00:00"
            #define __TIMESTAMP__ "Sat Jan  1 00:00:00 2000"
            #define __nodebug__ __unused__
            typedef struct __proviso_va_slot { char byte; } *__proviso_va_list;
            extern "C" {
            __proviso_va_list __proviso_variadic() __attribute__((__nothrow__));
            void __proviso_list_start(__proviso_va_list *) __attribute__((__nothrow__));
            void __proviso_list_end(__proviso_va_list *) __attribute__((__nothrow__));
            int __proviso_vsnprintf(char *, __SIZE_TYPE__, const char *, __proviso_va_list);
            }
            #define __builtin_va_list __proviso_va_list
            #define __builtin_va_copy(list, from) __proviso_list_start(&((list) = (from)))
            #define __builtin_va_start(list, ...) __builtin_va_copy(list, __proviso_variadic())
            #define __builtin_c23_va_start __builtin_va_start
            #define __builtin_va_end(list) __proviso_list_end(&(list))
            #define __builtin_va_arg(list, ...) (*(__typeof__(__VA_ARGS__) *)(__is_class(__VA_ARGS__) \\
                ? *(char **)(((list) += 16) - 16) : (char *)(((list) += 16) - 16)))
            #define __builtin_vsnprintf __proviso_vsnprintf
            #define __proviso_place(place) \\
                void *operator new(__SIZE_TYPE__, place) throw() __asm__("__proviso_new " #place) \\
                __attribute__((__returns_nonnull__, __enable_if__(1, "")));
            #define __proviso_places(number) __proviso_place(signed number *) __proviso_place(unsigned number *)
            __proviso_place(void *&) __proviso_place(char *) __proviso_place(float *) __proviso_place(double *)
            __proviso_places(char) __proviso_places(short) __proviso_places(int) __proviso_places(long)
            __proviso_places(long long)
            """;

    private Prelude() {}

    /** The flags' macros go here and not on the command line, where Clang would read {@code -D@FILE} as more flags. */
    static String of(Flags flags, Path directory) {
        StringBuilder text = new StringBuilder(flags.definitions()).append("#undef _FORTIFY_SOURCE\n");
        for (String line : flags.forcedIncludes().lines().toList()) {
            String name = line.substring(line.indexOf('"') + 1, line.lastIndexOf('"'));
            File near = new File(directory.toFile(), name);
            text.append("#include \"")
                    .append(near.isFile() ? near.getPath() : name)
                    .append("\"\n");
        }
        return text.toString();
    }

    static String fixed() {
        return TEXT;
    }
}
