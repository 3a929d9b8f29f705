package roughy.population.gradient;

/** One step of a calculation. Its reverse adds to its inputs' adjoints, and never overwrites them. */
public abstract class Operation {
    protected final Node result;

    protected Operation(int length, Node... inputs) {
        Tape tape = null;
        boolean afterDynamics = false;
        for (Node input : inputs) {
            tape = input.tape == null ? tape : input.tape;
            afterDynamics |= input.afterDynamics;
        }
        result = new Node(new double[length], tape, afterDynamics);
    }

    protected abstract void forward();

    protected abstract void reverse();

    /** Records the operation on its inputs' tape, or runs it at once if they are all fixed. */
    public final Node wire() {
        if (result.tape == null) {
            forward();
        } else {
            result.tape.record(this);
        }
        return result;
    }

    /** The length of an element-by-element result. */
    static int lengthOf(Node left, Node right) {
        if (left.length() != right.length() && left.length() != 1 && right.length() != 1) {
            throw new IllegalStateException("lengths " + left.length() + " and " + right.length() + " differ");
        }
        return left.length() == 1 ? right.length() : left.length();
    }
}
