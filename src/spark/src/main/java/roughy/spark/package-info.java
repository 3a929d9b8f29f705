/** Runs a study's replicates on Apache Spark, through spark-submit. */
@NullMarked
package roughy.spark;

import org.jspecify.annotations.NullMarked;
