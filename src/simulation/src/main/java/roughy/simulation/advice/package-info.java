/** What follows from an assessment for next year's catch: reference points, rules, projections, and whether a study still holds. */
@NullMarked
package roughy.simulation.advice;

import org.jspecify.annotations.NullMarked;
