package dev.proviso.cli.differential;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The classes and functions of a random C++ program. Every constructor, assignment and destructor enters a trace. */
final class RandomClasses {
    private static final String TEXT = """
            #ifdef NATIVE
            extern "C" int printf(const char *, ...);
            #define clang_analyzer_dump(x) printf("%d %lld\\n", __LINE__, (long long)(x))
            #else
            void clang_analyzer_dump(long long);
            #endif
            unsigned trace;
            #define NOTE(kind, v) (trace = trace * 31 + (v) * 8 + kind)
            struct T {
                int v;
                T() : v(7) { NOTE(1, v); }
                T(int n) : v(n) { NOTE(1, v); }
                T(int n, int m) : T(n + m) { v++; }
                T(const T &o) : v(o.v + 100) { NOTE(2, v); }
                T &operator=(const T &o) { v = o.v + 200; NOTE(4, v); return *this; }
                <T(T &&o) : v(o.v) { o.v = 0; NOTE(3, v); } T &operator=(T &&o) { v = o.v; o.v = 1; NOTE(5, v); return *this; }|>
                <virtual |>~T() { NOTE(6, v); }
                int value() const { return v; }
                const T &self() const { return *this; }
                T plus(int n) const { return T(v + n); }
                int kind() & { return 1; }
                int kind() const & { return 2; }
                int kind() && { return 3; }
                explicit operator bool() const { return v & 1; }
                T operator+(const T &o) const { return T(v + o.v); }
                T operator++(int) { T old(*this); v++; return old; }
            };
            struct Pair { T first; <char gap = 1; |>T second; };
            struct View { const T &target; };
            struct Source { int n; operator T() const { return T(n); } };
            struct Error { int code; };
            struct Worse : Error { T detail; };
            struct Root { int r = 2; T kept{11}; virtual int id() const { return r; } virtual ~Root() { NOTE(7, id()); } };
            struct Left : <virtual |>Root {
                int l = 3;
                Left() { NOTE(7, id()); }
                int id() const override { return l + 10; }
                int left(int n) { return l += n; }
            };
            struct Right {
                long pad = 4; int x = 5; union { int u = 6; char c; }; T held;
                Right(int n = 1) : held(n) {}
                virtual int side() const { return x; }
                int right(int n) { return x += n; }
                virtual ~Right() {}
            };
            struct Plain { int p = 8; int plain(int n) { return p * n; } };
            struct Both : <Left, Right, Plain|Plain, Right, Left|Right, Plain, Left> {
                T own;
                Both(int n, bool fails = false) : Right(n), own(n + 1) { if (fails) throw Error{n}; }
                int id() const override { return own.v + 20; }
                int side() const override { return l + x + p; }
            };
            struct Heir : Right { using Right::Right; T extra{12}; };
            struct Delegating { T t; Delegating() : t(13) {} Delegating(bool fails) : Delegating() { if (fails) throw Error{1}; } ~Delegating() { NOTE(7, 1); } };
            T make(int n) { return T(n); }
            T named(int n) { T t(n); t.v++; return t; }
            T either(bool c) { T a(14), b(15); if (c) return a; return b; }
            T pass(T t) { return t; }
            T risky(bool fails, int n) { T guard(16); if (fails) throw Error{n}; return n; }
            int get(const T &t = T(17)) { return t.v; }
            int take(T t) { return t.v++; }
            int which(const T &) { return 1; }
            int which(T &&) { return 2; }
            const T &same(const T &t) { return t; }
            template [class U] int forwarded(U &&u) { return take(static_cast[U &&](u)); }
            """;

    private RandomClasses() {}

    /** The text with one of the choices for each {@code <a|b>}. */
    static String of(Random random) {
        return Pattern.compile("<([^<>]*)>")
                .matcher(TEXT)
                .replaceAll(match -> {
                    String[] choices = match.group(1).split("\\|", -1);
                    return Matcher.quoteReplacement(choices[random.nextInt(choices.length)]);
                })
                .replace('[', '<')
                .replace(']', '>');
    }
}
