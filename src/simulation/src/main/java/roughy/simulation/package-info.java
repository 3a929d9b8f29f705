/** A study, and the closed loop that runs it. A replicate's result depends only on the study and the replicate's number. */
@NullMarked
package roughy.simulation;

import org.jspecify.annotations.NullMarked;
