package roughy.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SparkStudyTest {
    private final StringWriter warnings = new StringWriter();

    @Test
    void eachSettingThatIsOverriddenIsWarnedOf() {
        SparkConf given = new SparkConf(false)
                .set("spark.default.parallelism", "2")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
        SparkConf used = SparkStudy.settings(given, new PrintWriter(warnings));
        assertEquals(
                List.of("warning: spark.default.parallelism is ignored", "warning: spark.serializer is ignored"),
                warnings.toString().lines().map(line -> line.split(",", 2)[0]).toList());
        assertFalse(used.contains("spark.default.parallelism"));
        assertEquals("org.apache.spark.serializer.JavaSerializer", used.get("spark.serializer"));
    }

    @Test
    void otherSettingsAreKeptWithNoWarning() {
        SparkConf given = new SparkConf(false)
                .set("spark.cores.max", "8")
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        assertEquals("8", SparkStudy.settings(given, new PrintWriter(warnings)).get("spark.cores.max"));
        assertEquals("", warnings.toString());
    }
}
