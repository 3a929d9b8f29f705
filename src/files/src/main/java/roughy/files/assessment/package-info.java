/** Reads assessment.yaml and its tables. Each class holds the keys of one part of the file, and builds that part. */
@NullMarked
package roughy.files.assessment;

import org.jspecify.annotations.NullMarked;
