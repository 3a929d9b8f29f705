/** What an assessment hands to a rule, and what a rule hands to the fleet. */
@NullMarked
package roughy.population.advice;

import org.jspecify.annotations.NullMarked;
