package dev.proviso.rules.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the word that the user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The closest candidate, the first among equals, or null if none is close. */
    public static @Nullable String nearest(String word, Iterable<String> candidates) {
        List<String> near = nearest(word, candidates, 1);
        return near.isEmpty() ? null : near.get(0);
    }

    /** Up to {@code most} close candidates, the closest first. */
    public static List<String> nearest(String word, Iterable<String> candidates, int most) {
        String wanted = fold(word);
        int allowed = Math.min(3, Math.max(1, wanted.length() / 3));
        SortedMap<Integer, Set<String>> byDistance = new TreeMap<>();
        for (String candidate : candidates) {
            String folded = fold(candidate);
            if (Math.abs(folded.length() - wanted.length()) <= allowed && !candidate.equals(word)) {
                int distance = distance(wanted, folded);
                if (distance <= allowed && distance < Math.max(wanted.length(), folded.length())) {
                    byDistance
                            .computeIfAbsent(
                                    2 * distance + (sameLetters(wanted, folded) ? 0 : 1), d -> new LinkedHashSet<>())
                            .add(candidate);
                }
            }
        }
        return byDistance.values().stream().flatMap(Set::stream).limit(most).toList();
    }

    /** The end of a message: the nearest candidate if there is one, else all of them after {@code lead}. */
    public static String hint(String word, Collection<String> candidates, String lead) {
        String near = nearest(word, candidates);
        if (near != null) {
            return "; did you mean '" + near + "'?";
        }
        return candidates.isEmpty() ? "" : "; " + lead + " " + String.join(", ", candidates);
    }

    /** Among equally distant words, swapped letters are the likelier slip. */
    private static boolean sameLetters(String a, String b) {
        return Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
    }

    private static String fold(String word) {
        return word.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    public static int distance(String a, String b) {
        int[] older = new int[b.length() + 1];
        int[] old = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int[] spare = older;
            older = old;
            old = row;
            row = spare;
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(old[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
        }
        return row[b.length()];
    }
}
