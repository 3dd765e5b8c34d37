package dev.proviso.driver.codec;

import java.util.Arrays;

/** Writes numbers in as few bytes as they need. */
final class ByteSink {
    private byte[] bytes = new byte[1 << 12];
    private int size;

    int size() {
        return size;
    }

    void count(long number) {
        reserve(10);
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[size++] = (byte) (rest | 0x80);
        }
        bytes[size++] = (byte) rest;
    }

    void signed(long number) {
        count((number << 1) ^ (number >> 63));
    }

    /** By UTF-16 units, which unlike UTF-8 keeps a lone surrogate. */
    void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            count(text.charAt(i));
        }
    }

    void append(ByteSink other) {
        reserve(other.size);
        System.arraycopy(other.bytes, 0, bytes, size, other.size);
        size += other.size;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, size * 2));
        }
    }
}
