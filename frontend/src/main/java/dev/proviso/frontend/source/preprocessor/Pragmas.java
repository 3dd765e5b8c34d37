package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Carries out the pragmas that change what the program means, and ignores the rest. */
final class Pragmas {
    private static final List<String> PACKINGS = List.of("0", "1", "2", "4", "8", "16");

    private final Macros macros;
    private final Includes includes;
    private final Deque<Integer> packings = new ArrayDeque<>();
    private int packing;

    Pragmas(Macros macros, Includes includes) {
        this.macros = macros;
        this.includes = includes;
    }

    /** The greatest alignment of a member, or 0 for no limit. */
    int packing() {
        return packing;
    }

    void execute(List<Token> line) {
        if (line.isEmpty()) {
            return;
        }
        boolean named = line.size() > 2 && line.get(2).kind() == Token.Kind.STRING;
        String name = named ? Literals.content(line.get(2).text()) : "";
        switch (line.get(0).text()) {
            case "once" -> includes.neverAgain();
            case "pack" -> pack(line);
            case "push_macro" -> macros.push(name);
            case "pop_macro" -> macros.pop(name);
            case "proviso_hide_from_system" -> macros.hideFromSystem(name);
            case "proviso_keep_functions" -> Arrays.stream(name.split(" ")).forEach(macros::keepFunction);
            default -> {}
        }
    }

    private void pack(List<Token> line) {
        macros.unrepeatable();
        if (line.size() == 3) {
            packing = 0;
        }
        for (Token token : line) {
            Macro macro = macros.get(token.text());
            String text = macro == null ? token.text() : Token.spell(macro.body);
            if (text.equals("push")) {
                packings.push(packing);
            } else if (text.equals("pop")) {
                packing = packings.isEmpty() ? 0 : packings.pop();
            } else if (PACKINGS.contains(text)) {
                packing = Integer.parseInt(text);
            }
        }
    }
}
