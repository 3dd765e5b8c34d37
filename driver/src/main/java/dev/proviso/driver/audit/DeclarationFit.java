package dev.proviso.driver.audit;

import dev.proviso.checkers.match.TypeFit;
import dev.proviso.engine.ir.Declaration;
import dev.proviso.engine.ir.Field;
import dev.proviso.engine.ir.RecordType;
import dev.proviso.engine.ir.Type;
import dev.proviso.rules.document.Spelling;
import dev.proviso.rules.grammar.Spelled;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.Rule;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the terms of one rule against the types of one declaration. */
final class DeclarationFit {
    private static final int MOST_FIELDS = 12;

    private final Declaration declaration;
    private final String function;
    private final @Nullable RecordType object;
    private final List<Doubt> doubts = new ArrayList<>();

    DeclarationFit(Declaration declaration) {
        this(declaration, null);
    }

    /** {@code object} is the type of {@code this}, where that is known. */
    DeclarationFit(Declaration declaration, @Nullable RecordType object) {
        this.object = object;
        this.declaration = declaration;
        this.function = "'" + declaration.displayName() + "'";
    }

    List<Doubt> doubts(Rule rule, RuleParts parts) {
        parts.all.forEach(term -> Terms.walk(term, this::check));

        for (Term term : parts.destinations) {
            if (isCopy(term) && !leadsElsewhere(typeOf(term))) {
                doubt(
                        "'" + Spelled.term(term) + "' is passed by value to " + function
                                + ", so the call cannot change it; a destination is a pointer, a reference or 'return'",
                        term,
                        "to",
                        "sets",
                        "DstArgs");
            }
        }
        String misfit = doubts.isEmpty() && object == null ? TypeFit.misfit(rule, declaration) : null;
        if (misfit != null) {
            // The matcher's words begin with the term, in quotes.
            String word = misfit.replaceFirst("(?s)^\\W*(\\w*).*", "$1");
            doubts.add(new Doubt("this rule never applies to " + Signatures.of(declaration) + ": " + misfit, word));
        }
        return doubts;
    }

    private void check(Term term) {
        int count = declaration.parameters().size();
        if (term instanceof Term.Argument argument && argument.index() >= count && !declaration.variadic()) {
            doubt(
                    "there is no '" + argument.name() + "': " + function + " is declared with " + count
                            + (count == 1 ? " parameter" : " parameters") + ", counted from 0",
                    term);
        } else if (term instanceof Term.Varargs rest && rest.first() >= count && !declaration.variadic()) {
            doubt(function + " is declared without '...', so 'varargs' is never anything", term);
        } else if (term instanceof Term.Return && declaration.returnType() instanceof Type.None) {
            boolean constructs = declaration.kind() == Declaration.Kind.CONSTRUCTOR;
            doubt(
                    function
                            + (constructs
                                    ? " is a constructor; the new object is 'this'"
                                    : " returns void, so there is no 'return'"),
                    term);
        } else if (term instanceof Term.This && !declaration.hasThis() && object == null) {
            doubt(function + " is not called on an object, so there is no 'this'", term);
        } else if (term instanceof Term.Member member && !Terms.isGhost(member)) {
            field(member);
        }
    }

    private void field(Term.Member member) {
        Type owner = owner(member);
        String message = "'" + Spelled.term(member.base()) + "' has no field '" + member.name() + "'";
        if (owner instanceof RecordType record && record.size() >= 0 && record.field(member.name()) == null) {
            List<String> names = record.fields().stream()
                    .map(Field::name)
                    .filter(name -> !name.isEmpty())
                    .toList();
            String hint = names.size() > MOST_FIELDS && Spelling.nearest(member.name(), names) == null
                    ? ""
                    : Spelling.hint(member.name(), names, "'" + record.name() + "' has");
            doubts.add(new Doubt(message + hint, member.name()));
        } else if (owner instanceof Type.Int || owner instanceof Type.Real) {
            doubts.add(
                    new Doubt(message + ": in " + function + " it is no struct, nor a pointer to one", member.name()));
        }
    }

    private void doubt(String message, Term about, String... keys) {
        doubts.add(new Doubt(message, Spelled.term(Terms.root(about)), keys));
    }

    /** Whether the term lies in the callee's own copy of an argument. */
    private boolean isCopy(Term term) {
        if (term instanceof Term.Member member) {
            return !Terms.isGhost(member) && typeOf(member.base()) instanceof RecordType && isCopy(member.base());
        }
        return term instanceof Term.Argument;
    }

    private static boolean leadsElsewhere(@Nullable Type type) {
        if (type instanceof RecordType record) {
            return record.fields().stream().anyMatch(field -> leadsElsewhere(field.type()));
        }
        return type instanceof Type.Array array
                ? leadsElsewhere(array.element())
                : !(type instanceof Type.Int || type instanceof Type.Real);
    }

    /** Null where the declaration does not tell. */
    @Nullable
    Type typeOf(Term term) {
        if (term instanceof Term.Argument argument) {
            List<Declaration.Parameter> parameters = declaration.parameters();
            return argument.index() < parameters.size()
                    ? parameters.get(argument.index()).type()
                    : null;
        } else if (term instanceof Term.Return) {
            return declaration.returnType();
        } else if (term instanceof Term.This && object != null) {
            return new Type.Ptr(object, false, false, 0);
        } else if (term instanceof Term.Member member && owner(member) instanceof RecordType record) {
            Field field = record.field(member.name());
            return field == null ? null : field.type();
        } else if (term instanceof Term.Index index) {
            Type base = typeOf(index.base());
            // Behind a reference it is open whether the index applies to the reference or to what it refers to.
            return base instanceof Type.Ptr pointer && !pointer.reference()
                    ? pointer.target()
                    : base instanceof Type.Array array ? array.element() : null;
        }
        return null;
    }

    private @Nullable Type owner(Term.Member member) {
        Type type = typeOf(member.base());
        while (type instanceof Type.Ptr pointer) {
            type = pointer.target();
        }
        return type;
    }
}
