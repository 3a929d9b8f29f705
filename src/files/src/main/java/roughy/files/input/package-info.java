/** What every reader shares: the files of one load, their decoding, the limits, and problems that name their place. */
@NullMarked
package roughy.files.input;

import org.jspecify.annotations.NullMarked;
