package roughy.hcr;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import roughy.population.Require;

/**
 * A user's rule. It holds the jar's bytes, so that it travels to a cluster with the study. Every decision gets a new
 * instance, which keeps a rule that has state from tying replicates together.
 */
public final class JarRule implements HarvestControlRule, Serializable {
    private final byte[] jar;
    private final String className;
    private final Map<String, Double> settings;
    private transient @Nullable Class<? extends HarvestControlRule> loaded;

    /** The class needs a public constructor that takes the settings as a map, or nothing if there are none. */
    public JarRule(byte[] jar, String className, Map<String, Double> settings) {
        this.jar = jar.clone();
        this.className = className;
        this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        instance();
    }

    @Override
    public double catchLimit(Situation situation) {
        try {
            return instance().catchLimit(situation);
        } catch (RuntimeException | LinkageError thrown) {
            throw new IllegalStateException(
                    "the rule " + className + " failed in " + situation.year() + ": " + thrown, thrown);
        }
    }

    @Override
    public boolean needsAssessment() {
        return instance().needsAssessment();
    }

    private HarvestControlRule instance() {
        try {
            Class<? extends HarvestControlRule> type = type();
            boolean takesSettings = Arrays.stream(type.getConstructors())
                    .anyMatch(
                            constructor -> Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {Map.class}));
            Require.that(
                    takesSettings || settings.isEmpty(),
                    className + " has no public constructor that takes settings as a Map");
            return takesSettings
                    ? type.getConstructor(Map.class).newInstance(settings)
                    : type.getConstructor().newInstance();
        } catch (ClassNotFoundException missing) {
            throw new IllegalArgumentException("the jar holds no class " + className, missing);
        } catch (InvocationTargetException thrown) {
            throw new IllegalArgumentException(className + " refused its settings: " + thrown.getCause(), thrown);
        } catch (ReflectiveOperationException | LinkageError unusable) {
            throw new IllegalArgumentException(
                    className + " must be a public class with a public constructor, built for this Java (" + unusable
                            + ")",
                    unusable);
        }
    }

    private synchronized Class<? extends HarvestControlRule> type() throws ClassNotFoundException {
        if (loaded == null) {
            Class<?> type = Class.forName(className, true, loader());
            Require.that(
                    HarvestControlRule.class.isAssignableFrom(type),
                    className + " does not implement roughy.hcr.HarvestControlRule");
            loaded = type.asSubclass(HarvestControlRule.class);
        }
        return loaded;
    }

    private ClassLoader loader() {
        try {
            Path copy = Files.write(Files.createTempFile("roughy-rule", ".jar"), jar);
            copy.toFile().deleteOnExit();
            return new URLClassLoader(new URL[] {copy.toUri().toURL()}, JarRule.class.getClassLoader());
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
