package dev.proviso.engine.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * A function with its body. Block 0 is the entry. {@code locals} starts with {@code this}, if there is one, and the
 * parameters. {@code location} is that of the name in the definition.
 */
public record Function(Declaration declaration, List<Local> locals, List<Block> blocks, Location location) {
    /** The code that could not be lowered. */
    public List<Instruction.Unknown> unknowns() {
        List<Instruction.Unknown> found = new ArrayList<>();
        for (Block block : blocks) {
            for (Instruction instruction : block.instructions()) {
                if (instruction instanceof Instruction.Unknown unknown) {
                    found.add(unknown);
                }
            }
        }
        return found;
    }
}
