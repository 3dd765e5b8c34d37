package dev.proviso.driver.report;

import dev.proviso.engine.finding.Finding;
import dev.proviso.engine.finding.Step;
import dev.proviso.engine.ir.Location;
import dev.proviso.frontend.source.SourceText;
import dev.proviso.rules.model.Check;
import dev.proviso.rules.model.Place;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Names files for reports: relative to one folder where they lie under it, with forward slashes. */
public final class SourceRoot {
    private final Path folder;
    private final Path realFolder;
    private final Map<String, String> names = new ConcurrentHashMap<>();

    public SourceRoot(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
        this.realFolder = real(this.folder);
    }

    /** The path without symbolic links, or as it is if it doesn't exist. */
    public static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path;
        }
    }

    /** The lines of a file of this name; none if it can't be read. */
    public List<String> lines(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.isRegularFile(file) ? SourceText.read(file).lines().toList() : List.of();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }

    /** The bytes of a file of this name as UTF-8, whatever its encoding; empty if it can't be read. */
    public String utf8(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8) : "";
        } catch (IOException | InvalidPathException e) {
            return "";
        }
    }

    public String name(String file) {
        return names.computeIfAbsent(file, this::shorten);
    }

    public Location name(Location at) {
        return new Location(name(at.file()), at.line(), at.column(), at.endLine(), at.endColumn());
    }

    public Finding name(Finding finding) {
        return new Finding(
                finding.check(),
                finding.message(),
                name(finding.location()),
                finding.function(),
                name(finding.origin()),
                name(finding.steps()),
                strip(finding.rule()),
                finding.confidence(),
                finding.doubts(),
                name(finding.others()),
                strip(finding.cause()));
    }

    private List<Step> name(List<Step> steps) {
        return steps.stream()
                .map(step -> new Step(name(step.location()), step.message(), step.depth()))
                .toList();
    }

    public Gap name(Gap gap) {
        return new Gap(gap.kind(), name(gap.location()), gap.function(), strip(gap.message()));
    }

    public Check name(Check check) {
        Place at = check.place();
        Place place = new Place(strip(at.file()), at.line(), at.column());
        return new Check(check.id(), check.message(), check.cwe(), check.severity(), check.help(), place);
    }

    /** Shortens the paths within a text. */
    private String strip(String text) {
        return folder.getParent() == null ? text : text.replace(folder + File.separator, "");
    }

    private String shorten(String file) {
        Path path;
        try {
            path = Path.of(file);
        } catch (InvalidPathException e) {
            return file;
        }
        if (path.startsWith(folder)) {
            path = folder.relativize(path);
        } else if (path.isAbsolute() && real(path).startsWith(realFolder)) {
            path = realFolder.relativize(real(path));
        }
        String name = path.toString().replace(File.separatorChar, '/');
        return name.isEmpty() && !file.isEmpty() ? "." : name;
    }
}
