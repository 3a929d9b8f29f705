/** Performance metrics. They are summed in exact arithmetic, so replicates can be added and merged in any order. */
@NullMarked
package roughy.simulation.metrics;

import org.jspecify.annotations.NullMarked;
