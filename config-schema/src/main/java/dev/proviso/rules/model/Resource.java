package dev.proviso.rules.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource's own properties; its calls are {@link Rule.ResourceStep}s.
 *
 * @param noun what messages call it
 * @param leaks whether losing it is a fault
 * @param unbalanced a leak counts only where another exit of the same function releases it
 * @param held the state in which it must not be left where another exit of the same function gives it up
 * @param counted some call adds a reference to it
 */
public record Resource(
        String id,
        String noun,
        List<String> states,
        boolean leaks,
        boolean unbalanced,
        @Nullable String held,
        boolean counted,
        Place place) {}
