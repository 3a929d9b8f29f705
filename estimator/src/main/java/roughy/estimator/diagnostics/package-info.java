/** What an assessment found, how well it fits its data, and how far it can be trusted. */
@NullMarked
package roughy.estimator.diagnostics;

import org.jspecify.annotations.NullMarked;
