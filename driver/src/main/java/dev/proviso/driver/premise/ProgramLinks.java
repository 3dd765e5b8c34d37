package dev.proviso.driver.premise;

import dev.proviso.driver.codec.CodecException;
import dev.proviso.driver.codec.Link;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.program.Routine;
import dev.proviso.engine.value.RangeSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets stored facts name this run's routines and record types. A type is found once a body that reaches it is digested. */
record ProgramLinks(RoutineNames names, Contents.Manner manner) implements Link.Resolver {
    @Override
    public @Nullable Link to(Object value) {
        if (value instanceof Routine routine) {
            return new Link("routine", List.of(names.of(routine)));
        } else if (value instanceof RecordType type) {
            return new Link("type", List.of(manner.types().of(type)));
        } else if (value instanceof RangeSet range) {
            return range.equals(RangeSet.ALL) ? new Link("all", List.of()) : new Link("range", Contents.ends(range));
        }
        return null;
    }

    @Override
    public Object follow(Link link) {
        List<?> parts = link.parts();
        Object target =
                switch (link.kind()) {
                    case "routine" -> names.routine((String) parts.get(0));
                    case "type" -> manner.types().withDigest((Long) parts.get(0));
                    case "all" -> RangeSet.ALL;
                    default -> range(parts);
                };
        if (target == null) {
            throw new CodecException("the program lacks " + link);
        }
        return target;
    }

    private static RangeSet range(List<?> ends) {
        List<RangeSet> intervals = new ArrayList<>();
        for (int i = 0; i < ends.size(); i += 2) {
            intervals.add(RangeSet.of((BigInteger) ends.get(i), (BigInteger) ends.get(i + 1)));
        }
        return intervals.size() == 1 ? intervals.get(0) : RangeSet.union(intervals);
    }
}
