package org.sunvane.analysis.optimizer;

import java.util.List;
import org.sunvane.core.optimize.Optimizer;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.Context;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Types;
import org.sunvane.core.settings.ValueType;
import org.sunvane.optim.Strategy;

/** What a key names: an {@code optimizer} block, or a bare algorithm with its defaults. */
public sealed interface OptimizerChoice {
    ValueType<OptimizerChoice> TYPE =
            Types.either(Types.block(OptimizerBlock.KIND).map(Declared::new), OptimizerBlock.INSTALLED.map(Bare::new));

    /** What results call it. */
    String label();

    /** Call this on the analysis's own thread. */
    Strategy strategy(Context context);

    /** An {@code optimizer} block. */
    record Declared(Block block) implements OptimizerChoice {
        @Override
        public String label() {
            return OptimizerBlock.label(block);
        }

        @Override
        public Strategy strategy(Context context) {
            return context.product(block, Strategy.class);
        }
    }

    /** One run from seed 1. */
    record Bare(Optimizer algorithm) implements OptimizerChoice {
        public Bare {
            List<String> needed = algorithm.schema().keys().stream()
                    .filter(key -> key.use() == Key.Use.REQUIRED)
                    .map(Key::name)
                    .toList();
            if (!needed.isEmpty()) {
                String message = algorithm.name() + " needs " + Names.and(needed) + ". Declare optimizer mine = "
                        + algorithm.name() + " { ... } and name that.";
                throw Problem.error(Codes.MISSING_KEY, Place.NOWHERE, message).stop();
            }
        }

        @Override
        public String label() {
            return algorithm.name();
        }

        @Override
        public Strategy strategy(Context context) {
            return Strategy.of(algorithm, context.catalog());
        }
    }
}
