package dev.proviso.frontend.clang.symbol;

import org.jspecify.annotations.Nullable;

/**
 * What a name in the Itanium ABI's mangling says.
 *
 * @param owner the class or namespace that it is in
 * @param special {@code C1}, {@code D2} and the like for a constructor or destructor; otherwise empty
 * @param qualifiers those of a method, as its key ends with them: {@code const&}
 * @param type a function's, whose result is known only for a template; null for a variable, or where it is not understood
 */
record Mangled(
        SourceType.Named name,
        SourceType.@Nullable Named owner,
        String special,
        String qualifiers,
        SourceType.@Nullable Code type) {}
