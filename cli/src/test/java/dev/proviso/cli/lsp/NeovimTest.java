package dev.proviso.cli.lsp;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proviso.cli.Main;
import dev.proviso.cli.Workspace;
import dev.proviso.driver.input.Resources;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server under a real editor. */
class NeovimTest {
    @Test
    void findingsFollowSavesAndMistakesFollowTyping(@TempDir Path folder) {
        Workspace top = new Workspace(folder);
        Workspace here = top.in("my project");
        here.write("proviso.yaml", "include: [rules/sinks.yaml]\n");
        assumeTrue(System.getenv("CI") != null
                || here.execute("sh", "-c", "command -v nvim").exitCode() == 0);
        here.write("rules/sinks.yaml", Workspace.RULES);
        here.write("get.c", Workspace.API + "const char *get(void) { return \"ls\"; }\n");
        here.write("use ü.c", """
                void run(const char *); const char *get(void);
                void use(void) {
                  run(get());
                }
                int zero(int x) { return x / 0; }
                """);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path command = top.write(
                "command",
                String.join(
                        "\n",
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp",
                        "--cache",
                        top.path("cache").toString()));
        top.write("session.lua", Resources.text(NeovimTest.class, "session.lua"));
        String home = top.path("editor").toString();
        Map<String, String> environment = Map.of(
                "PROVISO_COMMAND",
                command.toString(),
                "XDG_CACHE_HOME",
                home,
                "XDG_STATE_HOME",
                home,
                "XDG_DATA_HOME",
                home);
        here.execute(environment, "nvim", "--headless", "--clean", "-n", "-c", "luafile ../session.lua")
                .prints(
                        "opened: 5:26 division-by-zero\n",
                        "another file saved: 3:3 run; 5:26 division-by-zero\n",
                        "path starts: get.c:2\n",
                        "Suppress 'run' here with a comment:  /* proviso-ignore: run TODO: say why */\n",
                        "suppressed: 7:26 division-by-zero\n",
                        "typed: 7:9 ",
                        "mended: \n",
                        "5:3 command; 7:26 division-by-zero\n",
                        "exit code: 0\n");
    }
}
