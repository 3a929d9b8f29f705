/** What is observed of a stock, and what each kind of survey expects to see. */
@NullMarked
package roughy.population.survey;

import org.jspecify.annotations.NullMarked;
