/** Reverse-mode differentiation over whole vectors. A model is wired once, from operations that hold their forward and reverse steps side by side, and is then replayed without allocation. */
@NullMarked
package roughy.population.gradient;

import org.jspecify.annotations.NullMarked;
