package dev.proviso.checkers.summary;

import dev.proviso.checkers.catalog.Catalog;
import dev.proviso.checkers.catalog.Words;
import dev.proviso.checkers.safety.Safety;
import dev.proviso.checkers.safety.Use;
import dev.proviso.checkers.term.Invocation;
import dev.proviso.checkers.term.Operand;
import dev.proviso.engine.constraint.Condition;
import dev.proviso.engine.constraint.Facts;
import dev.proviso.engine.ir.Expr;
import dev.proviso.engine.ir.Operator;
import dev.proviso.engine.ir.Platform;
import dev.proviso.engine.ir.Type;
import dev.proviso.engine.memory.Forgetting;
import dev.proviso.engine.memory.Loads;
import dev.proviso.engine.memory.Strings;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.memory.Tainting;
import dev.proviso.engine.path.CallSite;
import dev.proviso.engine.path.Fault;
import dev.proviso.engine.path.Path;
import dev.proviso.engine.path.Trail;
import dev.proviso.engine.value.Derivation;
import dev.proviso.engine.value.Num;
import dev.proviso.engine.value.Pointer;
import dev.proviso.engine.value.RangeSet;
import dev.proviso.engine.value.Region;
import dev.proviso.engine.value.Value;
import dev.proviso.rules.model.Summary;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a format string through the variadic arguments: what a print reads and produces, and what a scan writes. */
final class Formats {
    private static final int LONGEST_FLOAT = 400;

    private final Safety safety;
    private final Application application;
    private final Summary.Format format;
    private final Path path;
    private final Facts facts;
    private final Invocation invocation;
    private final int first;
    private final long pointerSize;
    private final Platform platform;
    private int taken;

    Formats(Safety safety, Application application, Summary.Format format) {
        this.safety = safety;
        this.application = application;
        this.format = format;
        this.path = application.path();
        this.facts = path.facts();
        this.invocation = application.terms().invocation();
        this.first = format.string() instanceof Term.Argument argument
                ? firstVariadic(argument.index())
                : invocation.count();
        this.pointerSize = path.symbols().addressType().size();
        this.platform = invocation.unit().platform();
    }

    private int firstVariadic(int formatIndex) {
        int index = formatIndex + 1;
        while (invocation.function().variadic()
                && invocation.position(index)
                        < invocation.function().parameters().size()) {
            index++;
        }
        return index;
    }

    void check() {
        Operand string = application.terms().operand(format.string());
        Pointer pointer = facts.pointer(string.value());
        String text = Strings.text(path.memory(), pointer, string.unit());
        boolean print = format.style() == Summary.FormatStyle.PRINT;
        List<Conversion> conversions = text == null ? null : Conversion.parse(text, !print);
        if (!print) {
            scan(conversions);
        } else if (conversions != null) {
            print(conversions);
        } else {
            application.setFormatted(someLength(RangeSet.of(0, Integer.MAX_VALUE), Taint.NONE));
        }
        int given = invocation.count() - first;
        if (invocation.function().variadic() && format.string() instanceof Term.Argument && taken > given) {
            CallSite call = application.call();
            String message = "The format given to " + call.name() + " takes " + taken
                    + (taken == 1 ? " argument" : " arguments") + ", but the call has " + given;
            safety.report(
                    path,
                    new Fault(Catalog.INVALID_ARGUMENT, message, call.location())
                            .byRule(use(false).rule()));
        }
    }

    /** The next variadic argument, from the call or from its list; null if it is out of sight. */
    private @Nullable Value next(Type expected) {
        int index = taken++;
        if (invocation.function().variadic()) {
            return first + index < invocation.count()
                    ? invocation.argument(first + index).value()
                    : null;
        }
        if (first < invocation.count()
                && invocation.argument(first).value() instanceof Pointer list
                && list.region().kind() instanceof Region.Arguments) {
            return Loads.load(path.memory(), list.plus((long) index * Expr.VariadicArguments.SLOT), expected);
        }
        return null;
    }

    private @Nullable Pointer nextPointer() {
        return next(new Type.Ptr(Type.VOID, false, false, pointerSize)) instanceof Pointer p
                        && !p.isAbsolute()
                        && facts.allows(facts.nonZero(p))
                ? p
                : null;
    }

    /** For the argument just taken. Windows' libraries differ on what %s means in a wide format, so there its type decides. */
    private int characterSize(Conversion conversion) {
        int index = first + taken - 1;
        if (platform.wcharSize() == 2 && invocation.function().variadic() && index < invocation.count()) {
            return invocation.argument(index).unit();
        }
        return conversion.isWide() ? platform.wcharSize() : 1;
    }

    private Use use(boolean writes) {
        return application.use(invocation.function().variadic() ? first + taken - 1 : -1, writes);
    }

    private Num someLength(RangeSet bounds, Taint taint) {
        Num length = path.symbols().fresh("the length of formatted text", invocation.location(), bounds);
        Tainting.mark(path.memory(), length, taint);
        return length;
    }

    /** The same value in the same conversion has the same length, as when code measures a text before it prints it. */
    private Num lengthOf(Conversion conversion, @Nullable Value value, RangeSet bounds) {
        if (value == null || conversion.width() == Conversion.STAR || conversion.precision() == Conversion.STAR) {
            return someLength(bounds, Taint.NONE);
        }
        List<Object> inputs = List.of(value, conversion.letter(), conversion.flags(), conversion.precision());
        Num length = path.symbols()
                .derived(new Derivation.Pure("the length of formatted text", inputs), RangeSet.of(1, LONGEST_FLOAT))
                .value();
        facts.assume(Condition.in(length, bounds));
        return length;
    }

    private void print(List<Conversion> conversions) {
        Num total = Num.ZERO;
        for (Conversion conversion : conversions) {
            total = total.plus(conversion.literal());
            if (conversion.letter() != '\0') {
                Num width = amount(conversion.width());
                Num length = printed(conversion, amount(conversion.precision()));
                total = facts.compute(Operator.ADD, total, width == null ? length : facts.extreme(true, width, length));
            }
        }
        application.setFormatted(total);
    }

    private @Nullable Num amount(int given) {
        if (given == Conversion.STAR) {
            return next(Type.INT) instanceof Num number ? number : someLength(RangeSet.SIZES, Taint.NONE);
        }
        return given < 0 ? null : Num.of(given);
    }

    private Num printed(Conversion conversion, @Nullable Num precision) {
        if (conversion.isString()) {
            // The library prints a null string as a word of its own.
            Pointer string = nextPointer();
            int unit = characterSize(conversion);
            if (string == null) {
                return someLength(RangeSet.SIZES, Taint.NONE);
            }
            if (precision == null) {
                Num length = safety.requireString(path, string, unit, use(false));
                application
                        .printed()
                        .add(new Path.Written(string, length.plus(1).times(unit)));
                return length;
            }
            Num limit = facts.range(precision).min().signum() < 0 ? someLength(RangeSet.SIZES, Taint.NONE) : precision;
            return Strings.lengthUpTo(path.memory(), string, unit, limit);
        }
        if (conversion.letter() == 'n') {
            Pointer count = nextPointer();
            if (count != null) {
                application.setScanned(
                        List.of(new Path.Written(count, Num.of(conversion.integerSize(platform, pointerSize)))),
                        List.of());
            }
            return Num.ZERO;
        }
        if (conversion.isInteger()) {
            Type.Int type = new Type.Int(
                    (int) conversion.integerSize(platform, pointerSize) * 8, "di".indexOf(conversion.letter()) >= 0);
            Num value = next(type) instanceof Num number ? facts.wrap(number, type) : null;
            if (precision != null && precision.isZero() && value != null && value.isZero()) {
                return Num.of(conversion.flags().matches(".*[+ ].*") ? 1 : 0);
            }
            Num digits = digits(conversion, value, type);
            return precision == null ? digits : facts.extreme(true, precision, digits);
        }
        Value value = conversion.letter() == 'm' ? null : next(Type.INT);
        // Floating values are tokens, and equal constants among them may stand for different numbers.
        boolean distinct = value instanceof Pointer || (value instanceof Num token && !token.isConstant());
        if (conversion.letter() == 'c') {
            return Num.ONE;
        }
        Num length = lengthOf(conversion, distinct ? value : null, RangeSet.of(1, LONGEST_FLOAT));
        // Only %f spells out a large number. The range of one that was computed or compared is not tracked.
        if (Character.toLowerCase(conversion.letter()) == 'f'
                && value instanceof Num number
                && number.asSymbol() != null
                && !(number.symbol(0).derivation() instanceof Derivation.Uninterpreted)
                && !Trail.wasCompared(path, number)) {
            Tainting.mark(path.memory(), length, Tainting.of(path.memory(), number));
        }
        return length;
    }

    private Num digits(Conversion conversion, @Nullable Num value, Type.Int type) {
        RangeSet values = value == null ? RangeSet.of(type) : facts.range(value);
        int radix = conversion.letter() == 'o' ? 8 : Character.toLowerCase(conversion.letter()) == 'x' ? 16 : 10;
        int low = values.min().toString(radix).length();
        int high = values.max().toString(radix).length();
        int least = values.min().signum() < 0 && values.max().signum() >= 0 ? 1 : Math.min(low, high);
        int most = Math.max(low, high) + (conversion.flags().matches("[-0]*") ? 0 : 2);
        if (least == most) {
            return Num.of(most);
        }
        Num length = lengthOf(conversion, value, RangeSet.of(least, most));
        Tainting.mark(path.memory(), length, value == null ? Taint.NONE : Tainting.of(path.memory(), value));
        return length;
    }

    private void scan(@Nullable List<Conversion> conversions) {
        List<Path.Written> ranges = new ArrayList<>();
        List<Path.Written> strings = new ArrayList<>();
        for (int i = first; conversions == null && invocation.function().variadic() && i < invocation.count(); i++) {
            new Forgetting(path.memory(), false)
                    .change(invocation.argument(i).value())
                    .run(Forgetting.Ambient.NOTHING);
        }
        for (Conversion conversion : conversions == null ? List.<Conversion>of() : conversions) {
            if (conversion.skipped()) {
                continue;
            }
            Value given = next(new Type.Ptr(Type.VOID, false, false, pointerSize));
            Use use = use(true);
            Pointer target = given == null ? null : facts.pointer(given);
            if (target != null && !safety.requireNonNull(path, target, use)) {
                return;
            }
            int unit = characterSize(conversion);
            boolean text = !conversion.allocates()
                    && (conversion.isString() || Character.toLowerCase(conversion.letter()) == 'c');
            Value room = text && format.style() == Summary.FormatStyle.SCAN_SIZED
                    ? next(path.symbols().addressType())
                    : null;
            if (target == null || target.isAbsolute()) {
                continue;
            }
            if (conversion.letter() == 'n' && conversion.length().isEmpty()) {
                application.consumed().add(new Path.Written(target, consumed()));
            }
            Num bytes = Num.of(text ? (long) Math.max(conversion.width(), 1) * unit : scalarSize(conversion));
            if (text && conversion.isString()) {
                Num length = scannedLength(conversion, room);
                bytes = length.plus(1).times(unit);
                if (unit == 1) {
                    strings.add(new Path.Written(target, length));
                }
            }
            safety.bounds().require(path, target, bytes, use);
            ranges.add(new Path.Written(target, bytes));
        }
        application.setScanned(ranges, strings);
        if (conversions != null) {
            application.setFormatted(Num.of(conversions.stream()
                    .filter(c -> !c.skipped() && c.letter() != 'n')
                    .count()));
        }
    }

    /** What {@code %n} stores: at most the length of the input. */
    private Num consumed() {
        Num count = path.symbols()
                .fresh("the count of scanned characters", invocation.location(), RangeSet.of(0, Integer.MAX_VALUE));
        Term input = format.input();
        if (input != null) {
            facts.assume(Condition.atMost(
                    count, application.terms().number(new Term.Apply(Term.Builtin.STRLEN, List.of(input)))));
        }
        return count;
    }

    private long scalarSize(Conversion conversion) {
        if (conversion.allocates() || conversion.letter() == 'p') {
            return pointerSize;
        }
        if (conversion.isInteger() || conversion.letter() == 'n') {
            return conversion.integerSize(platform, pointerSize);
        }
        return conversion.length().isEmpty() ? 4 : conversion.length().equals("l") ? 8 : 10;
    }

    /** The length of a scanned string. Whoever supplies the input decides it, up to the width. */
    private Num scannedLength(Conversion conversion, @Nullable Value room) {
        RangeSet bounds = conversion.width() > 0 ? RangeSet.of(0, conversion.width()) : RangeSet.SIZES;
        Term input = format.input();
        String label = application.inputLabel();
        Num length;
        if (input != null) {
            Operand text = application.terms().operand(input);
            Num whole = Strings.measure(path.memory(), facts.pointer(text.value()), text.unit())
                    .length();
            length = someLength(bounds, Tainting.of(path.memory(), whole));
            facts.assume(Condition.atMost(length, whole));
        } else {
            CallSite call = application.call();
            length = someLength(
                    bounds,
                    label == null
                            ? Taint.NONE
                            : Taint.of(
                                    label,
                                    path.note(
                                            call.location(),
                                            () -> Words.capital(call.name()) + " reads untrusted text")));
        }
        if (room instanceof Num size) {
            facts.assume(Condition.compare(Operator.LESS, length, size));
        }
        return length;
    }
}
