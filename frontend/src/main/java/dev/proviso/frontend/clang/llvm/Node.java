package dev.proviso.frontend.clang.llvm;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of debug information, such as {@code !DISubprogram(name: "f", line: 3)}, or a list of nodes. */
public final class Node {
    private final LlvmModule module;
    private final String kind;
    private final String text;
    private @Nullable String name;

    /** Takes the text from the node's {@code !} on. */
    Node(LlvmModule module, String text) {
        int open = text.startsWith("!{") ? 1 : text.indexOf('(');
        this.module = module;
        this.kind = text.substring(1, Math.max(1, open));
        this.text = text.substring(open + 1);
    }

    /** {@code DISubprogram}; empty for a list. */
    public String kind() {
        return kind;
    }

    /** A field as it is written; empty if it is missing. */
    public String raw(String key) {
        // A module has a few hundred thousand nodes, of which most are asked for one field.
        int at = 0;
        while (at < text.length() && text.charAt(at) != ')') {
            int end = Cursor.itemEnd(text, at);
            if (text.startsWith(key, at) && text.startsWith(": ", at + key.length())) {
                return text.substring(at + key.length() + 2, end);
            }
            at = end + ", ".length();
        }
        return "";
    }

    /** The text of a quoted field; empty if it is missing. */
    public String string(String key) {
        String raw = raw(key);
        return raw.length() < 2 ? "" : LlvmModule.decode(Cursor.unescape(raw.substring(1, raw.length() - 1)));
    }

    public String name() {
        if (name == null) {
            name = string("name");
        }
        return name;
    }

    /** The tag without its {@code DW_TAG_}. */
    public String tag() {
        String tag = raw("tag");
        return tag.isEmpty() ? tag : tag.substring("DW_TAG_".length());
    }

    /** A number, with or without its type before it; 0 if it is missing or no number. */
    public long number(String key) {
        BigInteger value = value(key);
        return value == null ? 0 : value.longValue();
    }

    public @Nullable BigInteger value(String key) {
        String raw = raw(key);
        String last = raw.substring(raw.lastIndexOf(' ') + 1);
        if (last.equals("true") || last.equals("false")) {
            return last.equals("true") ? BigInteger.ONE : BigInteger.ZERO;
        }
        boolean digits = !last.isEmpty() && last.chars().allMatch(c -> c == '-' || Character.isDigit(c));
        return digits ? new BigInteger(last) : null;
    }

    /** Whether it has a flag, which is named without its {@code DIFlag} or {@code DISPFlag}. */
    public boolean has(String flag) {
        return raw("flags").contains("Flag" + flag) || raw("spFlags").contains("Flag" + flag);
    }

    public @Nullable Node node(String key) {
        return module.node(raw(key));
    }

    /** The nodes of the list in a field, without those that are null. */
    public List<Node> list(String key) {
        return items(key).stream().map(module::node).filter(Objects::nonNull).toList();
    }

    /** The items of the list in a field, as they are written. */
    public List<String> items(String key) {
        Node list = node(key);
        List<String> items = new ArrayList<>();
        Cursor in = new Cursor(list == null ? "}" : list.text);
        while (!in.take("}") && in.peek() != 0) {
            items.add(in.item());
            in.take(",");
        }
        return items;
    }
}
