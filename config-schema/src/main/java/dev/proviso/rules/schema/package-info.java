/** Holds a document against the published JSON Schema, which alone decides its shape,
 * and words what the schema refuses. */
@NullMarked
package dev.proviso.rules.schema;

import org.jspecify.annotations.NullMarked;
