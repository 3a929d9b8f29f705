/** Tables as people keep them: CSV, TSV or xlsx, with titles, totals and local ways of writing numbers. */
@NullMarked
package roughy.files.tables;

import org.jspecify.annotations.NullMarked;
