package dev.proviso.rules.model;

import java.util.List;

/**
 * A resource's own properties; its calls are {@link Rule.ResourceStep}s.
 *
 * @param noun what messages call it
 * @param leaks whether losing it is a fault
 */
public record Resource(String id, String noun, List<String> states, boolean leaks, Place place) {}
