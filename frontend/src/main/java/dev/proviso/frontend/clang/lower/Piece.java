package dev.proviso.frontend.clang.lower;

import dev.proviso.frontend.clang.llvm.Op;
import dev.proviso.frontend.clang.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block of the IR to be, as LLVM's operations. The last is the way out, and its labels are positions of pieces.
 *
 * @param label of the block that it starts with
 * @param exits for each operation, the {@code return} or other jump that it runs for; null if there is none
 */
record Piece(String label, List<Op> ops, List<@Nullable Place> exits) {}
