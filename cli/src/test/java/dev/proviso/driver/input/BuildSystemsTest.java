package dev.proviso.driver.input;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Workspace;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Databases as the real tools write them. The flow crosses from C to C++ and needs each file's own flags. */
@Execution(ExecutionMode.CONCURRENT)
class BuildSystemsTest {
    private Workspace here;

    @BeforeEach
    void project(@TempDir Path folder) {
        here = new Workspace(folder.resolve("my project")).withRules();
        here.write("include/api.h", Workspace.API + "const char *get(void);\n");
        here.write(
                "src/get.c",
                "#include <api.h>\nconst char *get(void) { return sizeof GREETING == 4 ? input() : 0; }\n");
        here.write("src/use.cpp", "extern \"C\" {\n#include <api.h>\n}\nvoid use() { run(get()); }\n");
    }

    private void build(String... command) {
        assumeTrue(System.getenv("CI") != null
                || here.execute("sh", "-c", "command -v " + command[0]).exitCode() == 0);
        here.execute(Map.of("CCACHE_DIR", here.path("ccache").toString()), command)
                .exits(0);
    }

    private void check(String database) {
        here.run("check", "-p", database)
                .finds("src/use.cpp:4 run")
                .prints("src/get.c:2:")
                .says("Not analysed: nothing.");
    }

    @Test
    void cmakeWithResponseFilesAndAFileInTwoTargets() {
        here.write("CMakeLists.txt", """
                cmake_minimum_required(VERSION 3.16)
                project(sample C CXX)
                set(CMAKE_C_USE_RESPONSE_FILE_FOR_INCLUDES ON)
                include_directories(include)
                set_source_files_properties(src/get.c PROPERTIES COMPILE_DEFINITIONS "GREETING=\\"a b\\"")
                add_library(fixed STATIC src/get.c src/use.cpp)
                add_library(shared SHARED src/get.c)
                """);
        build("cmake", "-B", "build", "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON");
        check("build");
        here.run("check", ".", "--", "-Iinclude", "-DGREETING=\"a b\"").says("of 2 files");
    }

    @Test
    void meson() {
        here.write("meson.build", """
                project('sample', 'c', 'cpp')
                static_library('sample', 'src/get.c', 'src/use.cpp', include_directories: 'include', c_args: '-DGREETING="a b"')
                """);
        build("meson", "setup", "build");
        check("build");
    }

    @Test
    void makeWithBear() {
        here.write("Makefile", """
                CPPFLAGS = -Iinclude
                CFLAGS = '-DGREETING="a b"'
                all: src/get.o src/use.o
                """);
        // In this mode Bear wraps the compilers, and needs no preloaded library.
        build("bear", "--force-wrapper", "--", "make");
        check(".");
    }
}
