/** Finding the setting of a strategy that gives the most catch within stated risks. */
@NullMarked
package roughy.simulation.tuning;

import org.jspecify.annotations.NullMarked;
