/** The ways in which a strategy can learn the state of the stock, behind one interface. */
@NullMarked
package roughy.simulation.estimators;

import org.jspecify.annotations.NullMarked;
