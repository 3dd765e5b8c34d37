package dev.proviso.rules.section;

import dev.proviso.rules.model.CallPattern;

/** How calls match where they don't say so themselves. The innermost statement wins. */
record Matching(CallPattern.Mode mode, boolean systemHeader) {
    static final Matching ANY = new Matching(CallPattern.Mode.ANY, false);

    Matching refinedBy(Fields fields) {
        CallPattern.Mode own = fields.choice("mode", CallPattern.Mode.values());
        return new Matching(own == null ? mode : own, fields.flag("system-header", systemHeader));
    }
}
