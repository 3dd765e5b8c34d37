package dev.proviso.engine.ir;

/**
 * A member at a byte offset. A bit-field has {@code bitWidth > 0} and starts {@code bitOffset} (0 to 7) bits into that
 * byte. {@code open} marks a trailing array, which code may use beyond its declared length.
 */
public record Field(String name, Type type, long offset, int bitOffset, int bitWidth, boolean open) {}
