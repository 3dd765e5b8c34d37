package dev.proviso.rules.document;

/** An id, a label, a state or a kind. */
public final class OneWord {
    private OneWord() {}

    /** Reports the first character that a word cannot have, and tells whether there is none. */
    public static boolean check(Node.Scalar scalar, Diagnostics diagnostics) {
        String text = scalar.text().strip();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Character.isLetterOrDigit(c) && "-_./:+[]".indexOf(c) < 0) {
                diagnostics.error(
                        scalar.placeAt(i),
                        Diagnostics.quote(text) + " is not one word of letters, digits and '-'"
                                + (c == ','
                                        ? "; write several as a list, such as [a, b]"
                                        : ", such as 'sql-injection'"));
                return false;
            }
        }
        return true;
    }
}
