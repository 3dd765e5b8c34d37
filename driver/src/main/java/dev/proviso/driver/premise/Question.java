package dev.proviso.driver.premise;

import java.util.List;

/**
 * What an exploration asked under one topic, in terms that outlast the run. Each subject counts as asked of each routine.
 *
 * @param subjects plain data
 * @param routines as {@link RoutineNames} names them
 */
public record Question(String topic, List<Object> subjects, List<String> routines) {}
