/** The parts of the objective function, as negative logarithms. Constants are kept where Casal2 keeps them. */
@NullMarked
package roughy.estimator.likelihood;

import org.jspecify.annotations.NullMarked;
