/** Turning a rule's advice into catch limits for the stock and its features. */
@NullMarked
package roughy.hcr.limits;

import org.jspecify.annotations.NullMarked;
