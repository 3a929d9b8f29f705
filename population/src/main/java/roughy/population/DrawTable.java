package roughy.population;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;

/** Draws held as bare numbers. Each gets its names, and the parameters that do not vary, when it is asked for. */
public final class DrawTable extends AbstractList<ParameterValues> implements Serializable {
    private final ParameterValues fixed;
    private final List<String> names;
    private final double[][] rows;

    public DrawTable(ParameterValues fixed, List<String> names, double[][] rows) {
        this.fixed = fixed;
        this.names = List.copyOf(names);
        this.rows = rows;
    }

    @Override
    public ParameterValues get(int draw) {
        return fixed.with(names, rows[draw]);
    }

    @Override
    public int size() {
        return rows.length;
    }
}
