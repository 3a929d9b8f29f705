/** Runs a study into a folder, so that it can be resumed, split, merged and verified. Only {@link roughy.runs.Studies} is public API. */
@NullMarked
package roughy.runs;

import org.jspecify.annotations.NullMarked;
