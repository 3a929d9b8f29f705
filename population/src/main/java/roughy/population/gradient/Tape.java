package roughy.population.gradient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The recorded operations of one model. Those that need the population's dynamics run after it and the rest before
 * it, whatever the order in which they were wired, so a survey can be added to a population that already exists.
 */
public final class Tape {
    private final Node inputs;
    private final List<Operation> before = new ArrayList<>();
    private final List<Operation> after = new ArrayList<>();
    private final List<double[]> adjoints = new ArrayList<>();
    private Runnable forwardDynamics = () -> {};
    private Runnable reverseDynamics = () -> {};

    public Tape(int inputCount) {
        inputs = new Node(new double[inputCount], this, false);
        adjoints.add(inputs.adjoint);
    }

    public Node inputs() {
        return inputs;
    }

    public void setDynamics(Runnable forward, Runnable reverse) {
        forwardDynamics = forward;
        reverseDynamics = reverse;
    }

    /** A node whose values the dynamics will fill in. */
    public Node dynamicsOutput(int length) {
        Node output = new Node(new double[length], this, true);
        adjoints.add(output.adjoint);
        return output;
    }

    void record(Operation operation) {
        (operation.result.afterDynamics ? after : before).add(operation);
        adjoints.add(operation.result.adjoint);
    }

    public void forward() {
        for (int i = 0; i < before.size(); i++) {
            before.get(i).forward();
        }
        forwardDynamics.run();
        for (int i = 0; i < after.size(); i++) {
            after.get(i).forward();
        }
    }

    /** After {@link #forward}, leaves the gradient of a scalar in the adjoint of {@link #inputs}. */
    public void reverse(Node scalar) {
        for (int i = 0; i < adjoints.size(); i++) {
            Arrays.fill(adjoints.get(i), 0);
        }
        scalar.adjoint[0] = 1;
        for (int i = after.size() - 1; i >= 0; i--) {
            after.get(i).reverse();
        }
        reverseDynamics.run();
        for (int i = before.size() - 1; i >= 0; i--) {
            before.get(i).reverse();
        }
    }
}
