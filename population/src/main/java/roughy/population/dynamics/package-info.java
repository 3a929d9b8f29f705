/** The one population model, shared by the truth and the estimator. */
@NullMarked
package roughy.population.dynamics;

import org.jspecify.annotations.NullMarked;
