package dev.proviso.frontend.source.preprocessor;

import java.util.ArrayList;
import java.util.List;

/** The macros whose value depends on where they are used. */
final class ComputedMacros {
    private final Includes includes;
    private final Macros macros;
    private int counter;

    ComputedMacros(Macros macros, Includes includes) {
        this.includes = includes;
        this.macros = macros;
        for (String name : List.of("__FILE__", "__FILE_NAME__", "__LINE__", "__COUNTER__", "__INCLUDE_LEVEL__")) {
            macros.define(Macro.computed(macros.numbering(), name, false));
        }
        for (String name : List.of("__has_include", "__has_include_next")) {
            macros.define(Macro.computed(macros.numbering(), name, true));
        }
    }

    /** The next value of {@code __COUNTER__}. */
    int counter() {
        return counter;
    }

    void count(int uses) {
        counter += uses;
    }

    List<Token> value(String name, List<Token> argument, Expander expander) {
        if (!name.equals("__LINE__") && !name.equals("__COUNTER__")) {
            macros.unrepeatable();
        }
        Token use = expander.use();
        String path = use.file().path();
        String text =
                switch (name) {
                    case "__FILE__" -> Literals.quote(includes.fileMacro(path));
                    case "__FILE_NAME__" -> Literals.quote(path.substring(path.lastIndexOf('/') + 1));
                    case "__LINE__" -> Integer.toString(use.file().line(use.start()));
                    case "__COUNTER__" -> Integer.toString(counter++);
                    case "__INCLUDE_LEVEL__" -> Integer.toString(includes.depth());
                    default -> includes.exists(expander.expandArgument(argument), name.endsWith("_next")) ? "1" : "0";
                };
        List<Token> value = new ArrayList<>();
        Token.Kind kind = text.startsWith("\"") ? Token.Kind.STRING : Token.Kind.NUMBER;
        value.add(use.with(Token.PAINTED, false).respelled(kind, text));
        return value;
    }
}
