/** The HTML report of a result folder, and a study's evidence against the criteria of fishery standards. Both are made from the saved files alone. */
@NullMarked
package roughy.report;

import org.jspecify.annotations.NullMarked;
