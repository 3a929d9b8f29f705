/** Benchmarks. Each measurement is made in a fresh JVM, several times over, because the JIT compiler's choices differ between launches. */
@NullMarked
package roughy.benchmarks;

import org.jspecify.annotations.NullMarked;
