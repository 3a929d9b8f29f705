/** Writes what assessments found and the advice that follows, and reads posterior draws back. */
@NullMarked
package roughy.files.findings;

import org.jspecify.annotations.NullMarked;
