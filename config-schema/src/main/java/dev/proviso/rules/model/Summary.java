package dev.proviso.rules.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a function needs and does, in place of its body.
 *
 * @param strings arguments that must be non-null, terminated strings
 * @param keeps pointers that the callee stores or passes on, so that they escape
 * @param changes pointers through which anything reachable may change
 * @param effects what every outcome does
 * @param mustCheck what the caller must decide of the result, unless it passes that on
 */
public record Summary(
        CallPattern call,
        List<Requirement> requires,
        List<Term> strings,
        List<Access> reads,
        List<Term> keeps,
        List<Term> changes,
        @Nullable Format format,
        Effects effects,
        List<Case> cases,
        boolean pure,
        boolean noreturn,
        boolean mustUse,
        @Nullable Term mustCheck,
        Place place)
        implements Rule {
    public Summary(
            CallPattern call,
            List<Requirement> requires,
            List<Term> strings,
            List<Access> reads,
            List<Term> keeps,
            List<Term> changes,
            @Nullable Format format,
            Effects effects,
            List<Case> cases,
            boolean pure,
            boolean noreturn,
            boolean mustUse,
            Place place) {
        this(
                call, requires, strings, reads, keeps, changes, format, effects, cases, pure, noreturn, mustUse, null,
                place);
    }

    /** A null {@code id} takes the default for the condition's shape. {@code text} is the condition as written. */
    public record Requirement(
            Term check,
            String text,
            @Nullable String id,
            @Nullable String message,
            @Nullable String note,
            Place place) {}

    /** {@code count} bytes at {@code pointer}. */
    public record Access(Term pointer, Term count) {}

    /** Moves content and taint; implies the read and the write. */
    public record Copy(Term from, Term to, Term count) {}

    /** Sets {@code count} bytes to {@code value}, in units of what {@code to} points to; implies the write. */
    public record Fill(Term to, Term value, Term count) {}

    /** Stores {@code value} in a field, an element or a ghost field. */
    public record Assignment(Term target, Term value) {}

    /** Makes {@code value} point to a new buffer. It may still be null, unless the summary ensures otherwise. */
    public record Allocation(Term value, @Nullable Term bytes, Initial content) {}

    /** What a new buffer holds. */
    public enum Initial {
        UNKNOWN,
        UNINITIALIZED,
        ZERO
    }

    /** A format string that decides what is read or written through the variadic arguments. */
    public record Format(
            FormatStyle style, Term string, @Nullable Term input) {}

    /** Which family's conversions a format has. */
    public enum FormatStyle {
        PRINT,
        SCAN,
        /** As {@code SCAN}, but a size argument follows each string's pointer. */
        SCAN_SIZED
    }

    /** Applied in the order of the components. */
    public record Effects(
            @Nullable Allocation allocates,
            List<Access> writes,
            List<Copy> copies,
            List<Fill> fills,
            List<Assignment> sets,
            List<Term> ensures,
            List<Term> unsets) {
        public Effects(
                @Nullable Allocation allocates,
                List<Access> writes,
                List<Copy> copies,
                List<Fill> fills,
                List<Assignment> sets,
                List<Term> ensures) {
            this(allocates, writes, copies, fills, sets, ensures, List.of());
        }

        public static final Effects NONE = new Effects(null, List.of(), List.of(), List.of(), List.of(), List.of());
    }

    /** One outcome. Its effects apply after those of the whole summary. */
    public record Case(
            @Nullable Term when,
            Effects effects,
            List<Term> keeps,
            List<Term> changes,
            @Nullable String note) {
        public Case(@Nullable Term when, Effects effects, @Nullable String note) {
            this(when, effects, List.of(), List.of(), note);
        }
    }
}
