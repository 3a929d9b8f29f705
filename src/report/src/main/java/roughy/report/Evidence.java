package roughy.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import roughy.population.gradient.Kernels;

/** Gathers, replicate by replicate, how each strategy stands against each criterion. */
final class Evidence {
    private final Design design;
    private final Criteria criteria;

    /** By criterion, strategy and scope; then by reported operating model. */
    private final Map<Cell, Means[]> measured = new HashMap<>();

    private final Means[] generations;

    private record Cell(int criterion, int strategy, int scope) {}

    record Row(String model, String strategy, String estimator, Criterion criterion, Finding finding) {}

    Evidence(Design design, Criteria criteria) {
        this.design = design;
        this.criteria = criteria;
        generations = new Means[design.reportedModels()];
    }

    void add(Trajectories replicate) {
        tally(generations, model -> new double[] {replicate.future(model, 0, 0).generation()});
        for (int criterion = 0; criterion < criteria.all().size(); criterion++) {
            Requirement requirement = criteria.all().get(criterion).requirement();
            for (int strategy = 0; strategy < design.strategies().size(); strategy++) {
                for (int scope : scopes(criteria.all().get(criterion))) {
                    Cell cell = new Cell(criterion, strategy, scope);
                    tally(
                            measured.computeIfAbsent(cell, absent -> new Means[design.reportedModels()]),
                            model -> requirement.measure(replicate.future(model, cell.strategy(), scope)));
                }
            }
        }
    }

    /** The operating models share their random numbers, so the reference set is weighted within each replicate. */
    private void tally(Means[] byModel, IntFunction<double[]> measure) {
        int models = design.models().size();
        double[][] amounts = new double[models + 1][];
        Arrays.setAll(amounts, model -> model < models ? measure.apply(model) : new double[amounts[0].length]);
        for (int model = 0; model < byModel.length; model++) {
            if (model < models) {
                Kernels.addScaled(amounts[models], design.weights().get(model), amounts[model]);
            }
            if (byModel[model] == null) {
                byModel[model] = new Means(amounts[model].length);
            }
            byModel[model].add(amounts[model]);
        }
    }

    private int[] scopes(Criterion criterion) {
        return criterion.everyFeature()
                ? IntStream.range(1, design.scopes().size()).toArray()
                : new int[] {0};
    }

    /** By operating model, strategy and criterion. */
    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Map<List<Integer>, Finding> inEveryModel = new HashMap<>();
        for (int model = 0; model < design.reportedModels(); model++) {
            for (int strategy = 0; strategy < design.strategies().size(); strategy++) {
                for (int position = 0; position < criteria.all().size(); position++) {
                    Criterion criterion = criteria.all().get(position);
                    rows.add(new Row(
                            design.model(model),
                            design.strategies().get(strategy),
                            design.estimators().get(strategy),
                            criterion,
                            criterion.everyModel()
                                    ? inEveryModel.computeIfAbsent(
                                            List.of(position, strategy), key -> inEveryModel(key.get(0), key.get(1)))
                                    : worst(position, strategy, new int[] {model})));
                }
            }
        }
        return rows;
    }

    private Finding inEveryModel(int criterion, int strategy) {
        return design.models().size() == 1
                ? Finding.unmeasured(
                        Finding.Verdict.NOT_APPLICABLE, "The study has one operating model, so it does not test this.")
                : worst(
                        criterion,
                        strategy,
                        IntStream.range(0, design.models().size()).toArray());
    }

    private Finding worst(int position, int strategy, int[] models) {
        Criterion criterion = criteria.all().get(position);
        int[] scopes = scopes(criterion);
        Confidence confidence = Confidence.of(criteria.confidence()).forLowestOf(models.length * scopes.length);
        List<Finding> findings = new ArrayList<>();
        for (int scope : scopes) {
            Means[] byModel = Objects.requireNonNull(measured.get(new Cell(position, strategy, scope)));
            for (int model : models) {
                Requirement.Horizon horizon =
                        new Requirement.Horizon(design.firstYear(), design.years(), generations[model].mean(0));
                Finding finding = criterion.requirement().judge(byModel[model], horizon, confidence);
                String where = (scope > 0 ? " on " + design.scopes().get(scope) : "")
                        + (models.length > 1 ? " under " + design.model(model) : "");
                boolean spotless = Math.abs(finding.interval().value() - 1) < 1e-9;
                findings.add(where.isEmpty() || spotless ? finding : finding.noting("Worst" + where + "."));
            }
        }
        return findings.stream()
                .min(Finding.WORST_FIRST)
                .orElse(Finding.unmeasured(Finding.Verdict.NOT_APPLICABLE, "The stock has no separate features."));
    }
}
