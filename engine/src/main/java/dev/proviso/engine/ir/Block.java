package dev.proviso.engine.ir;

import java.util.List;

/** Instructions that run in order, and the way out. */
public record Block(List<Instruction> instructions, Terminator terminator) {
    /** In place of a block's position: there is none. */
    public static final int NONE = -1;
}
