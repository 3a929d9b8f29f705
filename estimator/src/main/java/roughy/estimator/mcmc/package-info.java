/** Sampling the posterior with the No-U-Turn sampler, and judging the sample. */
@NullMarked
package roughy.estimator.mcmc;

import org.jspecify.annotations.NullMarked;
