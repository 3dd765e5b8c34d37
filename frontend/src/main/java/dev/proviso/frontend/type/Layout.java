package dev.proviso.frontend.type;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the members of a struct lie. */
public final class Layout {
    private final List<Member> members;
    private final Map<String, Member> named = new LinkedHashMap<>();
    private final long size;
    private final long alignment;

    Layout(List<Member> members, long size, long alignment) {
        this.members = members;
        this.size = size;
        this.alignment = alignment;

        for (Member member : members) {
            if (!member.name().isEmpty()) {
                named.put(member.name(), member);
            } else if (member.type().bare() instanceof Struct inner) {
                Layout nested = inner.layout();
                if (nested != null) {
                    nested.named.forEach((name, found) -> named.put(name, found.within(member)));
                }
            }
        }
    }

    /** In the order of an initializer. */
    public List<Member> members() {
        return members;
    }

    /** Also those of anonymous members and bases, at their offsets in this type. */
    public Collection<Member> namedMembers() {
        return named.values();
    }

    public @Nullable Member member(String name) {
        return named.get(name);
    }

    public long size() {
        return size;
    }

    public long alignment() {
        return alignment;
    }
}
