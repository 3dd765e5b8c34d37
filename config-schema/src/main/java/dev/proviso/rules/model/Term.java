package dev.proviso.rules.model;

import com.google.re2j.Pattern;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or a condition of a rule, with parameter names resolved to positions. */
public sealed interface Term {
    /** An integer; character literals, {@code true} and {@code false} are numbers too. */
    record Literal(BigInteger value) implements Term {}

    record Null() implements Term {}

    record Errno() implements Term {}

    record Return() implements Term {}

    record This() implements Term {}

    /** Every argument from position {@code first} on. */
    record Varargs(int first) implements Term {}

    /** The argument at {@code index}, from 0; {@code name} is how the rule spells it. */
    record Argument(int index, String name) implements Term {}

    /** A macro or enumerator of the analysed code, else the file's {@code fallback}, else a global variable. */
    record Name(String name, @Nullable BigInteger fallback) implements Term {}

    /** {@code base.name} and {@code base->name} alike. A name that starts with {@code $} is a ghost field. */
    record Member(Term base, String name) implements Term {}

    /** {@code base[index]}; {@code *p} is {@code p[0]}. */
    record Index(Term base, Term index) implements Term {}

    record Unary(UnaryOperator operator, Term operand) implements Term {}

    record Binary(BinaryOperator operator, Term left, Term right) implements Term {}

    record Conditional(Term condition, Term then, Term otherwise) implements Term {}

    record InRange(Term value, Term low, Term high) implements Term {}

    record Apply(Builtin function, List<Term> arguments) implements Term {}

    /** True where the text of the C string is known and the pattern is found in it; false where it is unknown. */
    record Matches(Term string, Pattern pattern) implements Term {}

    /** A ghost with no object, such as {@code $depth}. It belongs to the path, and starts at 0. */
    record PathGhost(String name) implements Term {}

    /** Under {@code transfer}: every resource of that id. */
    record All() implements Term {}

    /** Under {@code changes}: the variables of every function that is running, and all memory that code can reach. */
    record Everything() implements Term {}

    /** The variadic arguments that a pattern picks by their conversions, each seen with the format's text before it. */
    record Converted(Selection selection, Term format, Pattern pattern) implements Term {}

    /** Which arguments a {@link Converted} stands for, spelled in lower case. */
    enum Selection {
        PRINTED,
        /** Those that {@link #PRINTED} leaves out; all of them if the format is not known. */
        NOT_PRINTED,
        SCANNED
    }

    enum UnaryOperator {
        NOT,
        NEGATE,
        COMPLEMENT,
        ADDRESS
    }

    enum BinaryOperator {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        SHIFT_LEFT,
        SHIFT_RIGHT,
        BIT_AND,
        BIT_OR,
        BIT_XOR,
        EQUAL,
        NOT_EQUAL,
        LESS,
        LESS_EQUAL,
        GREATER,
        GREATER_EQUAL,
        AND,
        OR
    }

    /** The functions of the condition language, spelled in lower case. */
    enum Builtin {
        BYTES(1),
        /** Counts elements of the pointer's declared type, so it serves wide strings too. */
        STRLEN(1),
        OLD(1),
        WITHIN(2),
        DISJOINT(2),
        /** The order of two strings, as the C function gives it. It has a value only where the bytes decide it. */
        STRNCMP(3),
        /** As {@link #STRNCMP}, without regard to case. */
        STRNCASECMP(3),
        /** As {@link #STRNCMP}, of two buffers. */
        MEMCMP(3),
        MIN(2),
        MAX(2),
        /** The size of a value's declared type, as in {@code sizeof(*p)}. */
        SIZEOF(1),
        /** True where the path proves the condition and false elsewhere, so it never splits a path. */
        KNOWN(1),
        /** The length of the text that the summary's print format, given as the argument, produces. */
        FORMATTED(1),
        /** Whether a value's declared type is a plain pointer, and not a reference or a class. */
        POINTER(1),
        /** Whether a value's declared type is an integer. */
        NUMBER(1),
        /** Whether a value is declared as a pointer or a reference to what is constant. */
        CONSTANT(1),
        /** Whether a parameter is declared {@code T &&}. */
        RVALUE(1),
        /** For {@code matches}: the name of the class that a value is or refers to. */
        TYPE(1),
        /** For {@code matches}: the function's name with its template arguments and parameter types. */
        SIGNATURE(0),
        /** Whether a pointer leads to read-only memory. */
        LITERAL(1),
        /** Whether a value, or the data that it leads to, is untrusted. */
        UNTRUSTED(1),
        /** Whether the caller does anything with the result. */
        USED(1),
        /** Whether so many bytes at a pointer are set. */
        INITIALIZED(2),
        /** The number of variadic arguments. */
        COUNT(1),
        /** The last variadic argument. */
        LAST(1),
        /** The number that a global variable's initializer gives to a place in it. */
        INITIAL(1),
        /** A new value about which nothing is known. */
        UNKNOWN(0);

        private final int arity;

        Builtin(int arity) {
            this.arity = arity;
        }

        public int arity() {
            return arity;
        }
    }
}
