package dev.proviso.engine.memory;

import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Global;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The contents that need no store: string literals, and the variables that keep their initial value. */
final class InitialContents {
    /** A larger table counts as unknown, since building it for each entry function would cost more than it tells. */
    private static final int MAX_PARTS = 2048;

    private final Memory.Statics statics;
    private final Map<Region, Contents> built = new HashMap<>();

    InitialContents(Memory.Statics statics) {
        this.statics = statics;
    }

    boolean isFixed(Region region) {
        return region.kind() instanceof Region.Static variable && statics.unchanged(variable.global()) != null;
    }

    @Nullable
    Contents of(Region region, Facts facts) {
        if (region.kind() instanceof Region.Literal literal) {
            return Contents.of(new Content.Characters(literal.units(), 0, literal.unitSize() * 8), Taint.NONE);
        }
        Global.Definition definition =
                region.kind() instanceof Region.Static variable ? statics.unchanged(variable.global()) : null;
        return definition == null ? null : built.computeIfAbsent(region, key -> build(region, definition, facts));
    }

    private Contents build(Region region, Global.Definition definition, Facts facts) {
        boolean small = definition.parts().size() <= MAX_PARTS;
        Content rest = definition.complete() && small
                ? new Content.Repeated(Num.ZERO, 0, 8)
                : new Content.Unknown(facts.symbols().blob(region, Blob.Cause.INITIAL), 0);
        Contents contents = Contents.of(rest, Taint.NONE);
        if (!small) {
            return contents;
        }
        List<Segment> run = new ArrayList<>();
        for (Global.Part part : definition.parts()) {
            long start = part.offset() * 8;
            long width = part.type().size() * 8;
            long reached = run.isEmpty() ? start : run.get(run.size() - 1).end();
            if (reached != start) {
                contents = contents.replace(run);
                run.clear();
            }
            if (width > 0) {
                Content content = part.type() instanceof Type.Array array && part.value() instanceof Expr.Text text
                        ? new Content.Characters(
                                text.units(), start, (int) array.element().size() * 8)
                        : new Content.Scalar(statics.evaluate(part.value(), facts), start, width);
                run.add(new Segment(start, start + width, content, Taint.NONE));
            }
        }
        return contents.replace(run);
    }
}
