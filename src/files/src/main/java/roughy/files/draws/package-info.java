/** Posterior draws from other programs, or from an earlier run, as the truth of an operating model. */
@NullMarked
package roughy.files.draws;

import org.jspecify.annotations.NullMarked;
