/** The description of a stock: its structure, the values of its parameters, and its catches. Ages run from 1 to a plus group, and masses are tonnes. */
@NullMarked
package roughy.population;

import org.jspecify.annotations.NullMarked;
