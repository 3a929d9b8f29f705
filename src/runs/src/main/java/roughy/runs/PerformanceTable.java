package roughy.runs;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import roughy.population.StockModel;
import roughy.simulation.OperatingModel;
import roughy.simulation.Period;
import roughy.simulation.Strategy;
import roughy.simulation.Study;
import roughy.simulation.metrics.Summary;

/** The main metrics as text: by period and by feature for the leading operating model, and in brief for the rest. */
final class PerformanceTable {
    /** With more strategies than this, periods and features are left to the report. */
    private static final int MOST_IN_DETAIL = 8;

    private record Column(String top, String bottom, String metric, boolean withError) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("Catch", "t/year", "mean_catch", true),
            new Column("Catch", "change", "catch_variability", false),
            new Column("Final", "% B0", "final_status", false),
            new Column("Below", "10% B0", "p_below_10", false),
            new Column("Below", "20% B0", "p_below_20", true),
            new Column("Ever below", "20% B0", "p_ever_below_20", false),
            new Column("Within", "30-50%", "p_in_target", false),
            new Column("Above", "50%", "p_above_target", false),
            new Column("Years", "closed", "p_closed", false));

    /** One line for each strategy. */
    private record Line(String label, String scope, String period) {}

    private final Study study;
    private final Map<List<String>, Summary.Row> rows = new HashMap<>();

    PerformanceTable(Study study, List<Summary.Row> metrics) {
        this.study = study;
        metrics.forEach(row ->
                rows.put(List.of(row.operatingModel(), row.strategy(), row.scope(), row.period(), row.metric()), row));
    }

    void print(PrintWriter out) {
        List<String> models = new ArrayList<>(study.operatingModels().stream()
                .sorted((one, other) -> Boolean.compare(other.isReference(), one.isReference()))
                .map(OperatingModel::name)
                .toList());
        if (study.operatingModels().stream().filter(OperatingModel::isReference).count() > 1) {
            models.add(0, OperatingModel.REFERENCE_SET);
        }
        boolean features = study.scopes().size() > 1;
        for (String model : models) {
            String heading = model.equals(OperatingModel.REFERENCE_SET)
                    ? "The weighted reference set"
                    : "Operating model '" + model + "'";
            if (model.equals(models.get(0)) && study.strategies().size() <= MOST_IN_DETAIL) {
                print(out, heading + ": the stock", model, "Years", periods());
                if (features) {
                    print(
                            out,
                            heading + ": each feature, over all years",
                            model,
                            "Feature",
                            scopes(1, Integer.MAX_VALUE));
                }
            } else {
                print(out, heading + ", over all years", model, "", scopes(0, features ? 2 : 1));
            }
        }
        out.println();
        out.println(
                "Below, within and above are shares of years, over all replicates; 'ever' is a share of replicates.");
        out.println("+/- is the Monte Carlo standard error."
                + (features ? " 'any' is whichever feature is lowest in each year." : ""));
    }

    private List<Line> periods() {
        return study.reportedPeriods().stream()
                .map(period -> new Line(
                        period.name().equals(Period.ALL) ? Period.ALL : years(period),
                        StockModel.WHOLE_STOCK,
                        period.name()))
                .toList();
    }

    private String years(Period period) {
        int before = study.firstYear() - 1;
        return (before + period.first()) + (period.length() == 1 ? "" : "-" + (before + period.last()));
    }

    /** Some of: the stock, the lowest feature, and then each feature. */
    private List<Line> scopes(int skip, int limit) {
        return Stream.concat(
                        Stream.of(StockModel.WHOLE_STOCK, Summary.ANY_FEATURE),
                        study.scopes().stream().skip(1))
                .skip(skip)
                .limit(limit)
                .map(scope -> new Line(scope.equals(Summary.ANY_FEATURE) ? "any" : scope, scope, Period.ALL))
                .toList();
    }

    private void print(PrintWriter out, String heading, String model, String label, List<Line> lines) {
        List<List<String>> table = new ArrayList<>();
        table.add(cells("Strategy", label, COLUMNS.stream().map(Column::top)));
        table.add(cells("(estimator)", "", COLUMNS.stream().map(Column::bottom)));
        for (Strategy strategy : study.strategies()) {
            String name = strategy.name() + " (" + strategy.estimator().label().replace('_', ' ') + ")";
            for (Line line : lines) {
                table.add(cells(
                        line.equals(lines.get(0)) ? name : "",
                        line.label(),
                        COLUMNS.stream().map(column -> cell(model, strategy, line, column))));
            }
        }
        int[] widths = IntStream.range(0, COLUMNS.size() + 2)
                .map(i -> table.stream()
                        .mapToInt(cells -> cells.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
        out.println();
        out.println(heading);
        for (List<String> cells : table) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String gap = " ".repeat(widths[i] - cells.get(i).length());
                text.append(i < 2 ? cells.get(i) + gap : gap + cells.get(i)).append("  ");
            }
            out.println(text.toString().stripTrailing());
        }
    }

    private static List<String> cells(String strategy, String label, Stream<String> values) {
        return Stream.concat(Stream.of(strategy, label), values).toList();
    }

    private String cell(String model, Strategy strategy, Line line, Column column) {
        Summary.Row row = rows.get(List.of(model, strategy.name(), line.scope(), line.period(), column.metric()));
        if (row == null) {
            return "";
        }
        boolean tonnes = column.metric().equals("mean_catch");
        String form = tonnes ? "%,.0f" : "%.1f";
        double scale = tonnes ? 1 : 100;
        return String.format(Locale.ROOT, form, scale * row.value())
                + (tonnes ? "" : "%")
                + (column.withError() && Double.isFinite(row.error())
                        ? String.format(Locale.ROOT, " +/-%-3s", String.format(Locale.ROOT, form, scale * row.error()))
                        : "");
    }
}
