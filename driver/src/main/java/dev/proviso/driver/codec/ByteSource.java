package dev.proviso.driver.codec;

import java.nio.charset.StandardCharsets;

/** Reads what a {@link ByteSink} wrote. */
final class ByteSource {
    private final byte[] bytes;
    int position;

    ByteSource(byte[] bytes) {
        this.bytes = bytes;
    }

    /** A size or an index, which no sound document has more of than bytes. */
    int count() {
        byte small = bytes[position];
        if (small >= 0 && small <= Tag.RECORD) {
            position++;
            return small;
        }
        long count = unsigned();
        if (count < 0 || count > bytes.length + Tag.RECORD) {
            throw new CodecException("a count of " + count + " in " + bytes.length + " bytes");
        }
        return (int) count;
    }

    long signed() {
        long number = unsigned();
        return (number >>> 1) ^ -(number & 1);
    }

    String text(int start, int end) {
        int bits = 0;
        for (int at = start; at < end; at++) {
            bits |= bytes[at];
        }
        if (bits >= 0) {
            return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        }
        int resume = position;
        char[] text = new char[end - start];
        int length = 0;
        position = start;
        while (position < end) {
            text[length++] = (char) unsigned();
        }
        position = resume;
        return new String(text, 0, length);
    }

    private long unsigned() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            number |= (long) (next & 0x7F) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }
}
