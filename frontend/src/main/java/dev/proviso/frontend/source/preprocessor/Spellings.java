package dev.proviso.frontend.source.preprocessor;

/** The operators that C++ also spells as words. */
public final class Spellings {
    private Spellings() {}

    /** The punctuator that a word stands for, or else the text itself. */
    public static String withoutAlternative(String text) {
        return switch (text) {
            case "and" -> "&&";
            case "or" -> "||";
            case "not" -> "!";
            case "not_eq" -> "!=";
            case "bitand" -> "&";
            case "bitor" -> "|";
            case "xor" -> "^";
            case "compl" -> "~";
            default -> text;
        };
    }
}
