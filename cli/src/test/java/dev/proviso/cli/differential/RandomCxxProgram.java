package dev.proviso.cli.differential;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A seeded C++17 program about objects' lives, in the form of {@link RandomProgram}. No two operands with effects are
 * unsequenced, so the language fixes the trace that each statement is followed by.
 */
final class RandomCxxProgram {
    /** {@code $p} is a prvalue of class T, {@code $a} any T, {@code $v} a variable of it, {@code $i} an int. */
    private static final List<String> PRVALUES = List.of(
            "T($n)",
            "T{$n}",
            "T()",
            "make($n)",
            "T($n, $n)",
            "named($i)",
            "either($c)",
            "pass($a)",
            "T($a)",
            "($c ? $p : $p)",
            "($c ? $v : $p)",
            "($c ? $p : $n)",
            "((void)$i, $p)",
            "$a.plus($n)",
            "static_cast<T>($n)",
            "T(Source{$n})",
            "[&] { return $p; }()",
            "[copy = $a] { return copy; }()",
            "$v++",
            "($p + fixed)");

    private static final List<String> OBJECTS = List.of(
            "$v",
            "$p",
            "$p",
            "static_cast<T &&>($v)",
            "($c ? $v : $v)",
            "same($a)",
            "$a.self()",
            "Pair{$p}.first",
            "($v = $a)",
            "Right($n).held",
            "($c ? static_cast<T &&>($v) : static_cast<T &&>($v))");

    private static final List<String> INTEGERS = List.of(
            "$n",
            "$a.v",
            "get()",
            "get($a)",
            "get($n)",
            "take($a)",
            "take({$n})",
            "$a.value()",
            "$a.kind()",
            "which($a)",
            "forwarded($a)",
            "($c ? $i : $i)",
            "int($c)",
            "(int)sizeof($a)",
            "Heir($n).side()",
            "Both($n).id()");

    private static final List<String> CONDITIONS =
            List.of("$k", "$k", "bool($a)", "!$a", "($i > 5)", "($c && $c)", "($c || $c)");

    /** {@code $x} is a new name, {@code $s} statements, and {@code $d(e)} shows a value. */
    private static final List<String> STATEMENTS = List.of(
            "T $x = $a; $d($x.v)",
            "T $x($a);",
            "auto $x = $p; $d($x.v)",
            "T $x{$a};",
            "T $x = $n;",
            "const T &$x = $p; $d($x.v)",
            "T &&$x = $p; $d($x.v)",
            "const int &$x = $p.v; $d($x)",
            "const T &$x = Pair{$p}.first; $d($x.v)",
            "View $x{$p}; $d($x.target.v)",
            "auto $x = View{$p};",
            "const Root &$x = Both($n); $d($x.id())",
            "const T &$x = $k ? Pair{$n}.first : Pair{$n}.second; $d($x.v)",
            "int $x = $i; $d($x)",
            "$v = $a; $d($v.v)",
            "(void)$a;",
            "{ $s }",
            "if ($c) { $s } else { $s }",
            "if (T $x = $p) { $s }",
            "if (T $x = $p; $c) { $s }",
            "for (T $x = 0; get(T($x.v)) < 2; $x++) { T inner($n); if ($k) continue; if ($k) break; $s }",
            "{ int $x = 2; while (T round = $x--) { $s } }",
            "switch ($i & 1) { case 0: { $s break; } default: $d(trace) }",
            "{ T $x($n); if ($k) goto end$x; $s } end$x:;",
            "if ($k) { T $x($n); return; }",
            "T $x[2] = {$p, $p};",
            "T $x[3] = {$p}; $d($x[2].v)",
            "T $x[2][2];  $x[1][0].v = $n;",
            "Pair $x{$p}; Pair copy$x = $x; $d(copy$x.second.v) $x = static_cast<Pair &&>(copy$x);",
            "{ T all[2] = {$n, $n}; for (T $x : all) { $d($x.v) } }",
            "T *$x = new T($a); $d($x->v) delete $x;",
            "T *$x = new T[2]; delete[] $x;",
            "auto $x = [=] { return get($v); }; int r$x = $x(); $d(r$x)",
            "{ struct Two { T a, b; }; auto [a$x, b$x] = Two{$p, $p}; $d(b$x.v) }",
            "try { T $x($n); $s risky($k, $n); $s } catch (const Error &e) { $d(e.code) }",
            "try { T $x = $c ? $p : throw Error{$n}; } catch (Error e) { $d(e.code) }",
            "try { int $x = get(risky($k, 1) + fixed); } catch (...) { $s }",
            "try { Pair $x{$p}; if ($k) throw Worse{{$n}, $p}; } catch (int) {} catch (Worse &e) { $d(e.detail.v) }",
            "try { try { T $x($n); throw $n; } catch (int) { T inner($n); throw; } } catch (int e) { $d(e) }",
            "try { throw $p; } catch (const T &e) { $d(e.v) }",
            "try { T $x[2] = {make($n), risky($k, 2)}; } catch (Error &) {}",
            "try { Both $x($n, $k); } catch (Error &e) { $d(e.code) }",
            "try { Delegating $x($k); } catch (Error &) {}",
            "try { delete new Both($n, $k); } catch (Error &) {}",
            "{ Both $x($n); Both other($x); $d(other.own.v) other = $x; Right cut = $x; $d(cut.side()) }",
            "{ Both $x($n); Right &r = $x; Plain *p = &$x; $d(r.side()) $d(static_cast<Both *>(p)->x) }",
            "{ Both $x($n); Right other; const Right &r = $k ? $x : other; $d(r.side()) }",
            "try { Both $x($n); Right plain, &r = $k ? $x : plain; int l = dynamic_cast<Left &>(r).l; $d(l) } catch (...) { $s }",
            "{ Right *$x = new Both($n); $d($x->side()) delete $x; }",
            "{ Both $x($n); Right plain, *r = $k ? &$x : &plain; Root *to = dynamic_cast<Root *>(r); $d(to ? to->id() : -1) }",
            "{ Both $x($n); int Both::*m = $k ? &Right::x : &Right::u; $x.*m += 2; $d($x.*m) $d(m == &Right::x) }",
            "{ Both $x($n); int (Both::*f)(int) = &Right::right; if ($k) f = &Plain::plain; int r = ($x.*f)(3); $d(r) }",
            "{ Both $x($n); int (Right::*f)() const = &Right::side; int (Both::*g)() const = &Both::side; $d(($x.*f)()) $d((&$x->*g)()) }",
            "{ Both $x($n); int Both::*m = &Plain::p; int Plain::*back = static_cast<int Plain::*>(m); $d($x.*back) $d(sizeof(&Both::id)) }");

    private static final Pattern HOLE = Pattern.compile("\\$(d\\(|[a-z])");

    private final Random random;
    private final boolean readsInputs;
    private int names;
    private int depth;

    private RandomCxxProgram(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        readsInputs = seed % 3 == 0;
    }

    static String of(long seed) {
        RandomCxxProgram program = new RandomCxxProgram(seed);
        return RandomClasses.of(program.random)
                + "void run(int input) {\ntrace = 0;\nint yes = 1, no = 0;\nT one(1), two(2);\nconst T fixed(3);\n"
                + program.fill("{ $s $s $s $s $s }\n$d(trace)")
                + "}\n#ifdef NATIVE\nint main() { for (int i = 0; i < 4; i++) run(i); }\n#endif\n";
    }

    private String pick(List<String> choices, int leaves) {
        depth++;
        String text = fill(choices.get(random.nextInt(depth > 4 ? leaves : choices.size())));
        depth--;
        return text;
    }

    private String fill(String form) {
        String name = "x" + names++;
        StringBuilder text = new StringBuilder();
        Matcher hole = HOLE.matcher(form);
        while (hole.find()) {
            hole.appendReplacement(text, "");
            text.append(
                    switch (hole.group(1)) {
                        case "x" -> name;
                        case "n" -> Integer.toString(1 + random.nextInt(9));
                        case "v" -> random.nextBoolean() ? "one" : "two";
                        case "k" ->
                            List.of("yes", "no", "true", "(input & 1)", "(input > 1)")
                                    .get(random.nextInt(readsInputs ? 5 : 3));
                        case "p" -> pick(PRVALUES, 5);
                        case "a" -> pick(OBJECTS, 2);
                        case "i" -> pick(INTEGERS, 1);
                        case "c" -> pick(CONDITIONS, 1);
                        case "s" ->
                            "\n" + (depth > 1 ? fill("(void)$p;") : pick(STATEMENTS, 1))
                                    + "\nclang_analyzer_dump(trace);\n";
                        default -> "\nclang_analyzer_dump(";
                    });
        }
        return hole.appendTail(text)
                .toString()
                .replaceAll(
                        "(\\nclang_analyzer_dump\\((?:[^()\\n]|\\((?:[^()\\n]|\\([^()\\n]*\\))*\\))*\\))(?!;)",
                        "$1;\n");
    }
}
