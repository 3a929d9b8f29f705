/** Finding the posterior mode. */
@NullMarked
package roughy.estimator.mode;

import org.jspecify.annotations.NullMarked;
