package dev.proviso.checkers.catalog;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.value.Formula;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;

/** The phrases that the messages of several checkers share. */
public final class Words {
    private Words() {}

    /** {@code 1st argument to 'f'}, for an index from 0. */
    public static String argument(int index, CallSite call) {
        int number = index + 1;
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th") + " argument to " + call.name();
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** To follow "is" or "must be": {@code 5}, {@code within [0, 255]}, {@code at least 1}, {@code other than 0}. */
    public static String set(RangeSet set) {
        BigInteger excluded = set.complement().single();
        if (excluded != null) {
            return "other than " + excluded;
        }
        String text = set.toString();
        return text.startsWith("[") ? "within " + text : text;
    }

    /** The set without the ends that only its type sets, which would clutter a message. */
    public static RangeSet open(RangeSet set) {
        if (set.single() != null || set.isEmpty()) {
            return set;
        }
        RangeSet opened = set;
        if (set.min().signum() < 0 && set.min().bitLength() >= 31) {
            opened = opened.union(RangeSet.atMost(set.min()));
        }
        if (set.max().signum() > 0 && set.max().bitLength() >= 31) {
            opened = opened.union(RangeSet.atLeast(set.max()));
        }
        return opened.equals(RangeSet.ALL) ? set : opened;
    }

    /** {@code 1 byte}, {@code 8 bytes}, or the count in words while they are few. */
    public static String bytes(Facts facts, Num count) {
        BigInteger constant = facts.constant(count);
        if (constant == null) {
            String words = Formula.of(count);
            return words == null ? "a computed number of bytes" : "as many bytes as " + words;
        }
        return constant + (constant.equals(BigInteger.ONE) ? " byte" : " bytes");
    }
}
