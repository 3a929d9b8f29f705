/** Harvest control rules. {@link roughy.hcr.HarvestControlRule} and {@link roughy.hcr.Situation} are public API: a rule of your own implements the first. */
@NullMarked
package roughy.hcr;

import org.jspecify.annotations.NullMarked;
