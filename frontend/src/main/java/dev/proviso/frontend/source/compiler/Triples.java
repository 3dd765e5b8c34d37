package dev.proviso.frontend.source.compiler;

import java.util.ArrayList;
import java.util.List;

/** Stands in for a cross compiler that is not there, as far as flags of the host's compiler can. */
final class Triples {
    private static final List<String> UNSIGNED_CHAR =
            List.of("arm", "thumb", "aarch64", "powerpc", "ppc", "riscv", "s390");

    private Triples() {}

    /** The flags that give the target's pointer width and the sign of its {@code char}. */
    static List<String> imitation(String triple) {
        String processor = triple.split("-", -1)[0];
        List<String> flags = new ArrayList<>();
        if (!processor.contains("64") && !processor.equals("s390x")) {
            flags.add("-m32");
        }
        boolean signedAnyway = triple.contains("apple") || triple.contains("windows") || triple.contains("mingw");
        if (!signedAnyway && UNSIGNED_CHAR.stream().anyMatch(processor::startsWith)) {
            flags.add("-funsigned-char");
        }
        return flags;
    }
}
