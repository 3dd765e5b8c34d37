package dev.proviso.cli.differential;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What the paths through one {@code clang_analyzer_dump} say of its value, each as a number or as words and a range. */
final class Claims {
    private final Set<String> ranges = new TreeSet<>();
    private boolean constant = true;

    void add(String message) {
        constant &= message.matches("-?\\d+");
        ranges.add(message.replaceFirst("^.*, (?=within |other than |at most |at least |anything|-?\\d+( or |$))", ""));
    }

    /** Whether every path knows the value exactly. */
    boolean areConstant() {
        return constant;
    }

    boolean allow(BigInteger value) {
        return ranges.stream().flatMap(range -> Stream.of(range.split(" or "))).anyMatch(part -> holds(part, value));
    }

    private static boolean holds(String part, BigInteger value) {
        List<Integer> order = Stream.of(part.split("[^-\\d]+"))
                .filter(number -> !number.isEmpty())
                .map(number -> value.compareTo(new BigInteger(number)))
                .toList();
        return switch (part.replaceAll("-?\\d+", "N").replace("within ", "")) {
            case "anything" -> true;
            case "N" -> order.get(0) == 0;
            case "other than N" -> order.get(0) != 0;
            case "at most N" -> order.get(0) <= 0;
            case "at least N" -> order.get(0) >= 0;
            case "[N, N]" -> order.get(0) >= 0 && order.get(1) <= 0;
            default -> throw new AssertionError("the value of an initialized integer is shown as: " + part);
        };
    }

    @Override
    public String toString() {
        return ranges.isEmpty() ? "that the line is never reached" : ranges.toString();
    }
}
