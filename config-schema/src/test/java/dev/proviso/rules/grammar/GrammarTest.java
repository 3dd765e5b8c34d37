package dev.proviso.rules.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Place;
import dev.proviso.rules.model.Term;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
    private static final CallPattern CALL = new CallPattern(
            List.of("f"),
            null,
            false,
            List.of("a", "in"),
            2,
            true,
            -1,
            CallPattern.Mode.ANY,
            false,
            new Place("", 1, 1));
    private static final Scope SCOPE = new Scope(CALL, Set.of(), Map.of(), null);
    private static final List<String> TOKENS = List.of(
            "a",
            "in",
            "LIMIT",
            "return",
            "this",
            "null",
            "arg2",
            "1",
            "0x1f",
            "'a'",
            "'\\",
            "'",
            "(",
            ")",
            "[",
            "]",
            ".",
            "->",
            "..",
            "...",
            ",",
            "?",
            ":",
            "::",
            "+",
            "-",
            "*",
            "/",
            "<<",
            "<",
            "==",
            "&",
            "&&",
            "||",
            "!",
            "~",
            " ",
            "min(",
            "operator",
            "$g",
            "matches(a,",
            "\"x\"",
            "\"");

    /** The expected values are C's. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            1 + 2 * 3; 7
            10 - 3 - 2; 5
            1 << 2 + 1; 8
            6 & 3 | 8 ^ 1; 11
            1 || 0 && 0; 1
            2 < 3 == 1; 1
            -7 / 2; -3
            -7 % 2; -1
            ~0 + !5; -1
            0644; 420
            0xFFul + 0b11; 258
            18446744073709551615 + 1; 18446744073709551616
            'a' + '\\n' + '\\x10' + '\\0' + '\\''; 162
            true + true + false + NULL; 2
            """)
    void precedenceAndLiterals(String text, String value) throws SyntaxException {
        assertEquals(new BigInteger(value), Terms.constant(TermParser.expression(text, SCOPE), Map.of()));
    }

    @Test
    void aRangeBindsLikeAComparison() throws SyntaxException {
        Term a = new Term.Argument(0, "a");
        Term range = new Term.InRange(
                new Term.Argument(1, "in"),
                new Term.Literal(BigInteger.valueOf(-1)),
                new Term.Binary(Term.BinaryOperator.SUBTRACT, a, new Term.Literal(BigInteger.ONE)));
        assertEquals(
                new Term.Binary(Term.BinaryOperator.AND, range, a), TermParser.expression("in in -1..a-1 && a", SCOPE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            f(void); f; 0
            ns :: File :: ~File (); ns~File~~File; 0
            std::map<int, std::vector<int>>::at(key); std~map~at; 1
            std::operator<<(out, value); std~operator<<; 2
            Fn::operator(); Fn~operator(); -1
            Fn::operator()(x); Fn~operator(); 1
            Ptr::operator  bool(); Ptr~operator bool; 0
            operator new [](size); operator new[]; 1
            operators(_, _); operators; 2
            """)
    void names(String text, String parts, int count) throws SyntaxException {
        Signature signature = Signature.parse(text);
        assertEquals(parts, String.join("~", signature.name()));
        assertEquals(count, signature.listed() ? signature.parameters().size() : -1);
    }

    @Property(tries = 30_000, seed = "4")
    void anyTokensGiveAPlacedErrorOrATermThatReadsBack(@ForAll Random random) throws SyntaxException {
        String text = Stream.generate(() -> TOKENS.get(random.nextInt(TOKENS.size())))
                .limit(1 + random.nextInt(7))
                .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
        try {
            assertFalse(Signature.parse(text).name().isEmpty());
        } catch (SyntaxException e) {
            assertTrue(e.offset() >= 0 && e.offset() <= text.length(), text);
        }
        Term term;
        try {
            term = TermParser.expression(text, SCOPE);
        } catch (SyntaxException e) {
            assertTrue(e.offset() >= 0 && e.offset() <= text.length(), text);
            return;
        }
        // A leading :: only steers the parser, and is not kept.
        if (!text.contains("::")) {
            assertEquals(term, TermParser.expression(Spelled.term(term), SCOPE), text);
        }
    }

    @Property(tries = 2000, seed = "5")
    void nestedTermsReadBack(@ForAll Random random) throws SyntaxException {
        Term term = TermParser.expression(nested(random, 4), SCOPE);
        assertEquals(term, TermParser.expression(Spelled.term(term), SCOPE));
    }

    private static String nested(Random random, int depth) {
        List<String> shapes = List.of(
                "@ - @",
                "@ * @",
                "@ >> a",
                "@ == @",
                "@ <= @",
                "@ && @",
                "@ || @",
                "@ & @",
                "@ | @",
                "!@",
                "-@",
                "a[@]",
                "@ ? @ : @",
                "@ in a..@",
                "max(@, @)",
                "a[@].x");
        if (depth == 0) {
            return List.of("a", "LIMIT", "-3", "in->x").get(random.nextInt(4));
        }
        String shape = shapes.get(random.nextInt(shapes.size()));
        while (shape.contains("@")) {
            shape = shape.replaceFirst("@", "(" + nested(random, random.nextInt(depth)) + ")");
        }
        return shape;
    }
}
