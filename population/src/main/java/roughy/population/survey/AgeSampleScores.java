package roughy.population.survey;

import java.util.Arrays;
import java.util.List;
import roughy.population.gradient.Kernels;
import roughy.population.gradient.Node;
import roughy.population.gradient.Operation;

/**
 * The multinomial scores of all of a composition's age samples, from the fish at each true age. The ageing matrix is too large for the
 * processor's nearest cache, so each block of it serves a group of samples before the next is fetched.
 */
final class AgeSampleScores extends Operation {
    private static final int GROUP = 8;

    private final AgeingBand band;
    private final double[] counted;
    private final Scored[] samples;

    /** For each sample of the group at hand: its fish by true age, and by class. */
    private final double[][] fish;

    private final double[][] read;

    /** One sample, with the classes in which it has fish, and what is expected in them. */
    static final class Scored {
        private final Node atAge;
        private final int[] classes;
        private final Counts counts;
        private final ChosenClasses chosen;
        private final double[] proportions;
        private final int firstClass;
        private final int endClass;
        private double total;

        Scored(Node atAge, int[] classes, Counts counts, AgeReading reading) {
            this.atAge = atAge;
            this.classes = classes;
            this.counts = counts;
            chosen = reading.choose(classes);
            proportions = new double[classes.length];
            firstClass = classes.length == 0 ? 0 : classes[0];
            endClass = classes.length == 0 ? 0 : classes[classes.length - 1] + 1;
        }
    }

    AgeSampleScores(AgeReading reading, List<Scored> samples) {
        super(samples.size(), samples.stream().map(sample -> sample.atAge).toArray(Node[]::new));
        this.samples = samples.toArray(Scored[]::new);
        band = reading.band();
        counted = reading.counted();
        int group = Math.min(GROUP, samples.size());
        fish = new double[group][band.blocks() * AgeingBand.BLOCK];
        read = new double[group][band.rows.length];
    }

    @Override
    protected void forward() {
        for (int first = 0; first < samples.length; first += GROUP) {
            int count = Math.min(GROUP, samples.length - first);
            read(first, count);
            for (int i = 0; i < count; i++) {
                result.value[first + i] = score(samples[first + i], read[i]);
            }
        }
    }

    private void read(int first, int count) {
        for (int i = 0; i < count; i++) {
            System.arraycopy(samples[first + i].atAge.value, 0, fish[i], 0, counted.length);
            Arrays.fill(read[i], 0);
        }
        for (int block = 0; block < band.blocks(); block++) {
            for (int i = 0; i < count; i++) {
                Scored sample = samples[first + i];
                band.read(block, fish[i], sample.firstClass, sample.endClass, read[i]);
            }
        }
    }

    private double score(Scored sample, double[] inClasses) {
        sample.total = Kernels.dot(sample.atAge.value, counted);
        double each = 1 / sample.total;
        for (int i = 0; i < sample.classes.length; i++) {
            sample.proportions[i] = each * inClasses[sample.classes[i]];
        }
        return sample.counts.score(sample.proportions);
    }

    @Override
    protected void reverse() {
        for (int first = 0; first < samples.length; first += GROUP) {
            int end = Math.min(first + GROUP, samples.length);
            int blocks = 0;
            for (int i = first; i < end; i++) {
                reverseScore(samples[i], result.adjoint[i]);
                blocks = Math.max(blocks, samples[i].chosen.blocks());
            }
            for (int block = 0; block < blocks; block++) {
                for (int i = first; i < end; i++) {
                    if (block < samples[i].chosen.blocks()) {
                        samples[i].chosen.passBack(block, samples[i].atAge.adjoint);
                    }
                }
            }
        }
    }

    /** Leaves the adjoints of the fish in each class, and passes back that of their total. */
    private void reverseScore(Scored sample, double adjoint) {
        double[] slopes = sample.chosen.values;
        Arrays.fill(slopes, 0);
        sample.counts.addSlopes(sample.proportions, adjoint / sample.total, slopes);
        Kernels.addScaled(sample.atAge.adjoint, -Kernels.dot(sample.proportions, slopes), counted);
    }
}
