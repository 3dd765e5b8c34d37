package dev.proviso.engine.path;

import dev.proviso.engine.finding.Step;
import dev.proviso.engine.memory.Taint;
import dev.proviso.engine.summary.Input;

/** Joins to a path the steps that untrusted data took in code which the path did not run. */
public final class Stitching {
    private Stitching() {}

    public static Taint taint(Path path, Input.Source source) {
        Taint taint = Taint.NONE;
        for (Step step : source.steps()) {
            Note note = path.note(step.location(), step::message);
            taint = taint.isEmpty() ? Taint.of(source.label(), note) : taint.via(note);
        }
        return taint;
    }
}
