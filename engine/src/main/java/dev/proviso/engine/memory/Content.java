package dev.proviso.engine.memory;

import dev.proviso.engine.value.Blob;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Origin;
import dev.proviso.engine.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a segment holds. {@code at} is the bit of the region where the content begins; a segment may show just a part. */
sealed interface Content {
    Content moved(long bits);

    record Scalar(Value value, long at, long width) implements Content {
        @Override
        public Content moved(long bits) {
            return new Scalar(value, at + bits, width);
        }
    }

    /** One value of {@code width} bits, again and again. */
    record Repeated(Num value, long at, int width) implements Content {
        @Override
        public Content moved(long bits) {
            return new Repeated(value, at + bits, width);
        }
    }

    /** Characters of {@code width} bits each, and zeros after them. */
    record Characters(List<Integer> units, long at, int width) implements Content {
        @Override
        public Content moved(long bits) {
            return new Characters(units, at + bits, width);
        }
    }

    record Unknown(Blob blob, long at) implements Content {
        @Override
        public Content moved(long bits) {
            return new Unknown(blob, at + bits);
        }
    }

    /** Never written since {@code origin}. */
    record Unset(@Nullable Origin origin) implements Content {
        @Override
        public Content moved(long bits) {
            return this;
        }
    }
}
