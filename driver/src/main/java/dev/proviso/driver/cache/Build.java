package dev.proviso.driver.cache;

import dev.proviso.checkers.Checkers;
import dev.proviso.driver.codec.Hash;
import dev.proviso.engine.ir.Unit;
import dev.proviso.frontend.Frontend;
import dev.proviso.rules.model.RuleSet;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Tells builds of Proviso apart by the content of their classes and resources, in jars or in folders. */
final class Build {
    private static final String HOME = "dev/proviso";
    private static @Nullable Long running;

    private Build() {}

    /** Of the code that is running. Throws if that was loaded from something other than files. */
    static synchronized long running() throws IOException {
        if (running == null) {
            running = of(places());
        }
        return running;
    }

    private static Set<Path> places() throws IOException {
        List<URL> urls = Collections.list(Build.class.getClassLoader().getResources(HOME));
        // A jar need not list its folders.
        for (Class<?> type : List.of(Build.class, Unit.class, Frontend.class, RuleSet.class, Checkers.class)) {
            urls.add(type.getResource(type.getSimpleName() + ".class"));
        }
        Set<Path> places = new HashSet<>();
        try {
            for (URL url : urls) {
                if (url != null && url.getProtocol().equals("jar")) {
                    places.add(Path.of(((JarURLConnection) url.openConnection())
                            .getJarFileURL()
                            .toURI()));
                } else if (url != null && url.getProtocol().equals("file")) {
                    String path = Path.of(url.toURI()).toString();
                    places.add(Path.of(path.substring(0, path.replace('\\', '/').lastIndexOf(HOME))));
                } else {
                    throw new IOException("Proviso's classes are not in files");
                }
            }
        } catch (URISyntaxException | RuntimeException e) {
            throw new IOException("Proviso's classes are not in files", e);
        }
        return places;
    }

    /** It depends on the files' names and content, and not on their times, their order or where they lie. */
    static long of(Set<Path> places) throws IOException {
        long digest = 0;
        for (Path place : places) {
            digest += Files.isDirectory(place) ? folder(place) : jar(place);
        }
        return digest;
    }

    private static long jar(Path jar) throws IOException {
        long digest = 0;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
                ZipEntry entry = entries.nextElement();
                digest += file(entry.getName(), entry.getSize(), entry.getCrc());
            }
        }
        return digest;
    }

    private static long folder(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(folder.resolve(HOME))) {
            walk.filter(Files::isRegularFile).forEach(files::add);
        }
        long digest = 0;
        for (Path file : files) {
            byte[] bytes = Files.readAllBytes(file);
            CRC32 crc = new CRC32();
            crc.update(bytes);
            digest += file(folder.relativize(file).toString(), bytes.length, crc.getValue());
        }
        return digest;
    }

    private static long file(String name, long size, long crc) {
        return Hash.mix((long) name.hashCode() << Integer.SIZE | crc, size);
    }
}
