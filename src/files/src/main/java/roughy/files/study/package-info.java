/** Reading a study: its operating models, its strategies and their monitoring, and what to tune. */
@NullMarked
package roughy.files.study;

import org.jspecify.annotations.NullMarked;
