package dev.proviso.driver.report;

import java.util.AbstractList;
import java.util.List;
import java.util.stream.LongStream;

/**
 * The hashes by which GitHub code scanning knows the lines of a file. Its upload action computes the same, so an alert
 * keeps its identity whichever way a report is uploaded.
 */
public final class LineHashes {
    private static final int WINDOW = 100;
    private static final int FACTOR = 37;
    private static final char END_OF_FILE = 0xFFFF;

    private LineHashes() {}

    /** For each line, a hash of the 100 characters from its start that are no spaces or tabs, and a number among equals. */
    public static List<String> of(String source) {
        String text = source.replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace(" ", "")
                        .replace("\t", "")
                + END_OF_FILE;
        LongStream.Builder hashes = LongStream.builder();
        int start = 0;
        do {
            long hash = 0;
            for (int i = start; i < start + WINDOW; i++) {
                hash = hash * FACTOR + (i < text.length() ? text.charAt(i) : 0);
            }
            hashes.add(hash);
            start = text.indexOf('\n', start) + 1;
        } while (start > 0);
        return spelled(hashes.build().toArray());
    }

    /** Few lines have a finding, so each is spelled only when it is asked for. */
    private static List<String> spelled(long[] hashes) {
        return new AbstractList<>() {
            @Override
            public String get(int line) {
                int equals = 0;
                for (int i = 0; i <= line; i++) {
                    equals += hashes[i] == hashes[line] ? 1 : 0;
                }
                return Long.toHexString(hashes[line]) + ":" + equals;
            }

            @Override
            public int size() {
                return hashes.length;
            }
        };
    }
}
