package dev.proviso.rules.section;

import dev.proviso.rules.document.Node;
import dev.proviso.rules.document.Node.Scalar;
import dev.proviso.rules.grammar.Scope;
import dev.proviso.rules.grammar.SyntaxException;
import dev.proviso.rules.grammar.TermParser;
import dev.proviso.rules.grammar.Terms;
import dev.proviso.rules.model.CallPattern;
import dev.proviso.rules.model.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an entry's terms for one form of its call. A faulty term reads as null, or is left out of its list. */
final class Form {
    /** Which terms a key takes. */
    enum Syntax {
        VALUE,
        POINTER,
        EXPRESSION
    }

    private final Scope scope;
    private final FileContext file;

    private Form(Scope scope, FileContext file) {
        this.scope = scope;
        this.file = file;
    }

    /** One for each sound form; with none, one without a call, so that the entry's other keys are still checked. */
    static List<Form> of(Fields entry, String key, Matching matching, FileContext file) {
        List<CallPattern> calls = Subjects.read(entry, key, matching, file);
        Set<String> siblings = new HashSet<>();
        List<Form> forms = new ArrayList<>();
        for (CallPattern call : calls) {
            siblings.addAll(call.parameters());
            forms.add(new Form(new Scope(call, siblings, file.constants, null), file));
        }
        return forms.isEmpty() ? List.of(new Form(new Scope(null, siblings, file.constants, null), file)) : forms;
    }

    @Nullable
    CallPattern call() {
        return scope.call();
    }

    /** For terms that name the parameters of another function. */
    Form about(CallPattern function) {
        return new Form(new Scope(function, Set.of(), file.constants, null), file);
    }

    Form withoutReturn(String reason) {
        return new Form(scope.withoutReturn(reason), file);
    }

    List<Term> values(Fields fields, String key) {
        return terms(fields, key, Syntax.VALUE);
    }

    List<Term> terms(Fields fields, String key, Syntax syntax) {
        List<Term> terms = new ArrayList<>();
        for (Node item : fields.items(key)) {
            Term term = parse(fields.scalar(key, item), syntax);
            if (term != null) {
                terms.add(term);
            }
        }
        return List.copyOf(terms);
    }

    @Nullable
    Term term(Fields fields, String key, Syntax syntax) {
        return parse(fields.scalar(key), syntax);
    }

    /** One condition, or a list of which all must hold. */
    @Nullable
    Term condition(Fields fields, String key) {
        List<Term> all = terms(fields, key, Syntax.EXPRESSION);
        return all.isEmpty() ? null : conjunction(all);
    }

    /** Balanced, so that a long list makes no deep term. */
    private static Term conjunction(List<Term> terms) {
        int half = terms.size() / 2;
        return half == 0
                ? terms.get(0)
                : new Term.Binary(
                        Term.BinaryOperator.AND,
                        conjunction(terms.subList(0, half)),
                        conjunction(terms.subList(half, terms.size())));
    }

    @Nullable
    Term parse(@Nullable Scalar text, Syntax syntax) {
        if (text == null) {
            return null;
        }
        file.spend(text);
        try {
            Term term =
                    switch (syntax) {
                        case VALUE -> TermParser.value(text.text(), scope);
                        case POINTER -> TermParser.pointer(text.text(), scope);
                        case EXPRESSION -> TermParser.expression(text.text(), scope);
                    };
            Terms.walk(term, part -> {
                if (part instanceof Term.Name name) {
                    file.constantNames.add(name.name());
                }
            });
            return term;
        } catch (SyntaxException e) {
            file.diagnostics.error(text.placeAt(e.offset()), e.words());
            return null;
        }
    }
}
