package org.sunvane.plant.sizing;

import java.util.List;
import java.util.stream.IntStream;
import org.sunvane.core.problem.Require;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;
import org.sunvane.plant.Design;

/** Every combination of four lists of sizes. The arrays must not change. */
public record Grid(double[] pv, double[] wind, double[] battery, double[] generator) {
    /** The most designs in a grid. Memory does not limit it; patience does. */
    public static final int MOST_DESIGNS = 50_000_000;

    private static final int LARGEST_TASK = 2048;
    private static final int SMALLEST_TASK = 8;
    private static final int FEWEST_TASKS = 32;

    public Grid {
        Require.between(
                "designs", (double) pv.length * wind.length * battery.length * generator.length, 1, MOST_DESIGNS, "");
    }

    public int size() {
        return pv.length * wind.length * battery.length * generator.length;
    }

    /** The generator changes fastest, and PV slowest. */
    public Design design(int index) {
        int stores = index / generator.length;
        int sources = stores / battery.length;
        return new Design(
                pv[sources / wind.length],
                wind[sources % wind.length],
                battery[stores % battery.length],
                generator[index % generator.length]);
    }

    /** Tries every design, a batch at a time on each worker, and enters it in the standings. */
    public void search(Evaluator evaluator, Standings standings, Workers workers, Progress progress) {
        int size = size();
        int batch = Math.min(LARGEST_TASK, Math.max(1, size / FEWEST_TASKS / SMALLEST_TASK) * SMALLEST_TASK);
        workers.map((size + batch - 1) / batch, progress, task -> {
            List<Design> designs = IntStream.range(task * batch, Math.min(size, (task + 1) * batch))
                    .mapToObj(this::design)
                    .toList();
            standings.enter(evaluator.evaluate(designs, progress));
            return task;
        });
    }
}
