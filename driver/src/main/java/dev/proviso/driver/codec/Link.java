package dev.proviso.driver.codec;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stands in a document for an object that is not plain data, or that belongs to the program and must not be copied. */
public record Link(String kind, List<?> parts) {
    /** Makes and follows the links of one kind of document. */
    public interface Resolver {
        /** Null for what is written as it is. Never asked about a record, a string or a collection. */
        @Nullable
        Link to(Object value);

        Object follow(Link link);
    }
}
