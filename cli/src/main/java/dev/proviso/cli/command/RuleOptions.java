package dev.proviso.cli.command;

import dev.proviso.driver.pipeline.RuleChoice;
import dev.proviso.rules.model.RuleSet;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose rules. */
public final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description = "A rule file, a folder of them, or builtin:NAME. Repeatable. They stand in"
                    + " for the rules of the project's proviso.yaml.")
    private List<File> sources = new ArrayList<>();

    @Option(names = "--no-default-rules", description = "Leave out the default packs.")
    private boolean noDefaults;

    /** With the rule files that Clang's flags name. */
    public RuleChoice choice(Invocation invocation) {
        List<String> all = new ArrayList<>(SourceOptions.names(sources));
        all.addAll(invocation.clang().ruleFiles());
        return new RuleChoice(all, !noDefaults);
    }

    /** Loads the rules and prints their mistakes. */
    public RuleSet load(Invocation invocation) {
        return choice(invocation).load(invocation.console().directory(), invocation::tell);
    }
}
