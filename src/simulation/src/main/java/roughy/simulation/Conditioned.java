package roughy.simulation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import roughy.estimator.Assessment;
import roughy.estimator.Objective;
import roughy.estimator.mcmc.Posterior;
import roughy.estimator.mode.Mode;
import roughy.population.ParameterValues;
import roughy.population.Require;
import roughy.truth.History;

/** A study's draws, for each operating model, and anything wrong with them. */
public final class Conditioned implements Serializable {
    private final Map<String, Posterior> posteriors = new LinkedHashMap<>();
    private final Map<String, List<Posterior.Summary>> summaries = new HashMap<>();
    private final Map<String, ParameterValues> modes = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** The sampler is asked once for each variant that is needed, by name. It may hand back a saved posterior. */
    public Conditioned(Study study, Function<String, Posterior> sampler) {
        for (OperatingModel model : study.operatingModels()) {
            String variant = model.variant();
            if (model.conditioning() == OperatingModel.Conditioning.POSTERIOR && !posteriors.containsKey(variant)) {
                Posterior posterior = sampler.apply(variant);
                posteriors.put(variant, posterior);
                summaries.put(variant, posterior.summaries());
                posterior
                        .warnings(summaries(variant))
                        .forEach(warning -> warnings.add("Posterior '" + variant + "': " + warning));
            } else if (model.conditioning() == OperatingModel.Conditioning.MODE && !modes.containsKey(variant)) {
                Mode mode = Mode.find(new Objective(study.assessment(variant)));
                modes.put(variant, mode.values());
                if (!mode.converged()) {
                    warnings.add("The mode of '" + variant + "', on which an operating model rests, did not converge.");
                }
            }
            if (model.conditioning() == OperatingModel.Conditioning.MODE
                    || model.conditioning() == OperatingModel.Conditioning.STATED_VALUES) {
                warnings.add(
                        "Operating model '" + model.name()
                                + "' has one set of parameter values, so its risks leave out uncertainty about the stock today.");
            }
        }
    }

    /** Samples every posterior afresh. */
    public static Conditioned of(Study study, int threads) {
        return new Conditioned(
                study,
                variant -> study.sampling().sample(study.assessment(variant), study.seed(), threads, done -> {}));
    }

    /** By variant. */
    public Map<String, Posterior> posteriors() {
        return Collections.unmodifiableMap(posteriors);
    }

    /** Of a variant's posterior. */
    public List<Posterior.Summary> summaries(String variant) {
        return Require.present(summaries.get(variant), "posterior", variant);
    }

    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    List<ParameterValues> draws(Study study, OperatingModel model) {
        String variant = model.variant();
        return switch (model.conditioning()) {
            case POSTERIOR ->
                Require.present(posteriors.get(variant), "posterior", variant).values();
            case MODE -> List.of(Require.present(modes.get(variant), "mode", variant));
            case STATED_VALUES -> List.of(study.assessment(variant).values());
            case OUTSIDE_DRAWS -> model.outsideDraws();
        };
    }

    /** Draws are replayed with the bias correction under which they were sampled. */
    static History history(Study study, OperatingModel model) {
        Assessment assessment = study.assessment(model.variant());
        boolean sampled = model.conditioning() == OperatingModel.Conditioning.POSTERIOR
                || model.conditioning() == OperatingModel.Conditioning.OUTSIDE_DRAWS;
        return history(sampled ? assessment.forPosterior() : assessment);
    }

    static History history(Assessment assessment) {
        return new History(assessment.model(), assessment.catches(), assessment.lastYear(), assessment.observations());
    }
}
