package dev.proviso.frontend.clang.text;

import dev.proviso.engine.ir.Declaration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads {@code [[...]]} and {@code __attribute__((...))}, and names them as the built-in front end does. */
final class AttributeReader {
    private AttributeReader() {}

    /** If attributes start here, adds them and gives the position after them; otherwise gives {@code at}. */
    static int read(Tokens tokens, int at, List<Declaration.Attribute> into) {
        boolean gnu = tokens.text(at).startsWith("__attribute") && tokens.is(at + 1, "(");
        if (!gnu && !(tokens.is(at, "[") && tokens.is(at + 1, "["))) {
            return at;
        }
        int open = at + (gnu ? 2 : 1);
        String common = tokens.is(open + 1, "using") ? plain(tokens.text(open + 2)) : "";
        for (int[] item : tokens.items(common.isEmpty() ? open : open + 3, tokens.partner(open))) {
            boolean scoped = tokens.is(item[0] + 1, "::");
            int last = item[0] + (scoped ? 2 : 0);
            String scope = scoped ? plain(tokens.text(item[0])) : common;
            String name = plain(tokens.text(last));
            List<String> arguments =
                    tokens.items(last + 1, tokens.is(last + 1, "(") ? tokens.partner(last + 1) : -1).stream()
                            .map(argument -> argument(tokens, argument[0], argument[1]))
                            .toList();
            boolean bare = scope.isEmpty() || scope.equals("gnu") || scope.equals("clang");
            if (item[0] < item[1]) {
                into.add(new Declaration.Attribute(
                        bare ? name : scope + "::" + name,
                        arguments,
                        tokens.get(item[0]).through(tokens.get(item[1] - 1)).location()));
            }
        }
        return tokens.after(open - 1);
    }

    private static String argument(Tokens tokens, int from, int to) {
        if (tokens.is(from, "(") && tokens.partner(from) == to - 1) {
            return argument(tokens, from + 1, to - 1);
        }
        List<String> words = IntStream.range(from, to).mapToObj(tokens::text).toList();
        if (!words.isEmpty() && words.stream().allMatch(word -> word.startsWith("\""))) {
            return words.stream()
                    .map(word -> word.substring(1, word.length() - 1).replaceAll("\\\\([\"\\\\'])", "$1"))
                    .collect(Collectors.joining());
        }
        return words.size() == 1
                ? plain(words.get(0))
                : String.join(words.size() == 2 && tokens.is(from, "-") ? "" : " ", words);
    }

    private static String plain(String word) {
        return word.replaceFirst("^__(.+)__$", "$1");
    }
}
