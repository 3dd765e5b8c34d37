package dev.proviso.driver.codec;

import java.io.File;
import java.nio.file.Path;

/** Takes the project's folder out of strings and puts it back, so that what is stored holds at any other path. */
public record Checkout(String folder) {
    public static final Checkout NONE = new Checkout("");

    private static final String ESCAPE = "\0";
    private static final String ESCAPED = "\0Z";
    private static final String FOLDER = "\0F";

    /** The file system's root is nobody's project. */
    public static Checkout at(Path folder) {
        Path plain = folder.toAbsolutePath().normalize();
        return plain.getParent() == null ? NONE : new Checkout(plain.toString());
    }

    public String hide(String text) {
        String escaped = text.indexOf(0) < 0 ? text : text.replace(ESCAPE, ESCAPED);
        int at = find(escaped, 0);
        if (at < 0) {
            return escaped;
        }
        StringBuilder hidden = new StringBuilder();
        int from = 0;
        for (; at >= 0; at = find(escaped, from)) {
            hidden.append(escaped, from, at).append(FOLDER);
            from = at + folder.length();
        }
        return hidden.append(escaped, from, escaped.length()).toString();
    }

    /** Undoes {@link #hide}, whichever checkout did that. */
    public String show(String text) {
        int last = text.lastIndexOf(0);
        if (last < 0) {
            return text;
        }
        return last == 0 && text.startsWith(FOLDER)
                ? folder.concat(text.substring(FOLDER.length()))
                : text.replace(FOLDER, folder).replace(ESCAPED, ESCAPE);
    }

    /** As {@link #hide}, for a compiler flag, in which a path may follow the option at once. */
    public String hideInFlag(String flag) {
        int path = folder.isEmpty() ? -1 : flag.indexOf(folder.charAt(0));
        return path <= 0 ? hide(flag) : hide(flag.substring(0, path)) + hide(flag.substring(path));
    }

    /** Whether a text names the folder or something in it. */
    public boolean isIn(String text) {
        return find(text, 0) >= 0;
    }

    private int find(String text, int from) {
        if (folder.isEmpty()) {
            return -1;
        }
        for (int at = text.indexOf(folder, from); at >= 0; at = text.indexOf(folder, at + 1)) {
            int end = at + folder.length();
            boolean starts = at == 0 || !(isInName(text.charAt(at - 1)) || text.charAt(at - 1) == File.separatorChar);
            if (starts && (end == text.length() || !isInName(text.charAt(end)))) {
                return at;
            }
        }
        return -1;
    }

    private static boolean isInName(char c) {
        return Character.isLetterOrDigit(c) || c == '.' || c == '_' || c == '-';
    }
}
