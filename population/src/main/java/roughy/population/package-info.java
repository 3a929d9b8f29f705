/** A stock's description. */
@NullMarked
package roughy.population;

import org.jspecify.annotations.NullMarked;
