/** Reading scenarios, data and other programs' files, and writing results. */
@NullMarked
package roughy.files;

import org.jspecify.annotations.NullMarked;
