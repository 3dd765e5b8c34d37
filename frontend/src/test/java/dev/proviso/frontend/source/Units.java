package dev.proviso.frontend.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;

/** Writes and parses test units. */
final class Units {
    static final Toolchain HOST = new Toolchain(null, List.of(), System.getenv("PATH"), null);
    static final SourceParser PARSER = new SourceParser(HOST);

    private Units() {}

    static Path write(Path folder, String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static CompileJob job(Path file, String... flags) {
        return new CompileJob(file, file.getParent(), List.of(flags), null);
    }

    static ParsedSource parse(Path folder, String name, String text, String... flags) throws IOException {
        return PARSER.parse(job(write(folder, name, text), flags));
    }

    /** The user's declarations as the parser saw them, without spaces. */
    static String code(ParsedSource source) {
        StringBuilder text = new StringBuilder();
        for (IASTDeclaration declaration : source.ast().getDeclarations()) {
            if (!source.locations().isSystem(declaration)) {
                text.append(declaration.getRawSignature());
            }
        }
        return text.toString().replace(" ", "");
    }

    static <T extends IASTNode> List<T> nodes(ParsedSource source, Class<T> type) {
        List<T> found = new ArrayList<>();
        Deque<IASTNode> pending = new ArrayDeque<>(List.of(source.ast()));
        while (!pending.isEmpty()) {
            IASTNode node = pending.pop();
            if (type.isInstance(node) && !source.locations().isSystem(node)) {
                found.add(type.cast(node));
            }
            IASTNode[] children = node.getChildren();
            for (int i = children.length - 1; i >= 0; i--) {
                pending.push(children[i]);
            }
        }
        return found;
    }

    /** Problems and syntax errors, also in system headers. */
    static List<String> errors(ParsedSource source) {
        List<String> errors = new ArrayList<>();
        source.problems().forEach(problem -> errors.add(problem.kind() + " " + problem.message()));
        if (source.ast() != null) {
            source.ast().accept(new ASTVisitor(true) {
                @Override
                public int visit(IASTProblem problem) {
                    errors.add("SYNTAX " + source.locations().of(problem));
                    return PROCESS_CONTINUE;
                }
            });
        }
        return errors;
    }

    /** The names in the user's code that lookup fails on. */
    static List<String> unresolved(ParsedSource source) {
        return nodes(source, IASTName.class).stream()
                .filter(name -> name.resolveBinding() instanceof IProblemBinding)
                .map(Object::toString)
                .toList();
    }

    /** Runs gcc, which must succeed, and returns what it printed. */
    static String gcc(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("gcc", "-w"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output;
    }
}
