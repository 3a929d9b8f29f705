package roughy.cli.advise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import roughy.cli.assess.AssessmentOptions;
import roughy.files.assessment.Scenario;
import roughy.files.settings.NumberType;
import roughy.hcr.CatchSeries;
import roughy.hcr.HarvestControlRule;
import roughy.hcr.Ramp;
import roughy.hcr.RateRule;
import roughy.population.Area;
import roughy.simulation.advice.Threshold;

/** The flags that say what is to be caught in a projection, and what it is judged against. */
final class PlanOptions {
    private static final double MOST_TONNES = 1e8;

    @Option(
            names = "--catch",
            paramLabel = "TONNES",
            description = "A constant catch limit. This, --series, --rate and --rule may each be repeated.")
    private List<String> catches = new ArrayList<>();

    @Option(
            names = "--series",
            paramLabel = "T1/T2/...",
            description = "Limits for successive years, the last of which then holds.")
    private List<String> series = new ArrayList<>();

    @Option(
            names = "--rate",
            paramLabel = "RATE",
            description = "A constant exploitation rate, or F under Baranov timing.")
    private List<Double> rates = new ArrayList<>();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "A rule as in a study, acting on each replicate's true stock.")
    private List<String> rules = new ArrayList<>();

    @Option(
            names = "--above",
            split = ",",
            paramLabel = "SHARE[:OF]",
            defaultValue = "0.2,0.3,0.4",
            description = "Thresholds, as shares of b0, pre_fishery or current biomass, as in 0.3:pre_fishery (default:"
                    + " ${DEFAULT-VALUE} of b0).")
    private List<String> thresholds = new ArrayList<>();

    /** By name. With none given, they are no catch and the last year's limit. */
    Map<String, HarvestControlRule> plans(AssessmentOptions options, Scenario scenario, double overrun) {
        int first = scenario.assessment().lastYear() + 1;
        Map<String, HarvestControlRule> plans = new LinkedHashMap<>();
        for (String text : catches) {
            plans.put(text + " t", CatchSeries.constant(tonnes(options, "--catch", text)));
        }
        for (String text : series) {
            NavigableMap<Integer, Double> steps = new TreeMap<>();
            Pattern.compile("/")
                    .splitAsStream(text + " ")
                    .forEach(step -> steps.put(first + steps.size(), tonnes(options, "--series", step.strip())));
            plans.put(text + " t", new CatchSeries(steps));
        }
        for (double rate : rates) {
            options.require(rate >= 0 && rate < 1, "--rate must be at least 0 and below 1, as in 0.04 for 4%");
            plans.put("rate " + NumberType.show(rate), new RateRule(Ramp.through(0, rate)));
        }
        rules.forEach(rule -> plans.put(rule, options.rule(rule, scenario).rule()));
        if (plans.isEmpty()) {
            long last = Math.round(scenario.assessment().catches().total(first - 1, Area.STOCK) / (1 + overrun));
            plans.put("0 t", CatchSeries.constant(0));
            plans.put(last + " t", CatchSeries.constant((double) last));
        }
        return plans;
    }

    /** A comma is refused, because 1,200 could be one catch or two. */
    private static double tonnes(AssessmentOptions options, String flag, String text) {
        options.require(
                text.matches("\\d+(\\.\\d+)?") && Double.parseDouble(text) <= MOST_TONNES,
                flag
                        + " takes tonnes in plain digits, up to 100000000, as in --catch 1200 or --series 1600/1200/800; not '"
                        + text + "'");
        return Double.parseDouble(text);
    }

    List<Threshold> thresholds(AssessmentOptions options) {
        Pattern form = Pattern.compile("([^:]*)(?::(b0|pre_fishery|current))?");
        List<Threshold> read = new ArrayList<>();
        for (String text : thresholds) {
            Matcher match = form.matcher(text.strip().toLowerCase(Locale.ROOT));
            double share = match.matches() ? NumberType.parse(match.group(1)).orElse(0) : 0;
            options.require(
                    share > 0 && share <= 5,
                    "--above takes shares above 0 and up to 5, as in 0.2, 0.3:pre_fishery or 1:current; not '" + text
                            + "'");
            String of = Objects.requireNonNullElse(match.group(2), "b0");
            read.add(new Threshold(Threshold.Reference.valueOf(of.toUpperCase(Locale.ROOT)), share));
        }
        options.require(!read.isEmpty(), "--above needs a threshold");
        return read.stream().distinct().toList();
    }

    static String inWords(Threshold threshold) {
        return NumberType.show(Math.round(1e6 * threshold.share()) / 1e4) + "% "
                + switch (threshold.reference()) {
                    case B0 -> "B0";
                    case PRE_FISHERY -> "pre-fishery";
                    case CURRENT -> "current";
                };
    }
}
