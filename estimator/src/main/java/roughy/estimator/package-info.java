/** An assessment: a stock, its data and its priors, and the objective function that they make. */
@NullMarked
package roughy.estimator;

import org.jspecify.annotations.NullMarked;
