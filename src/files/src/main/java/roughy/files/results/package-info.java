/** Result folders: tidy CSV files, a copy of the inputs, and a manifest that says what they are. */
@NullMarked
package roughy.files.results;

import org.jspecify.annotations.NullMarked;
