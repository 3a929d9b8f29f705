package roughy.files.assessment;

import static roughy.files.settings.Types.nonNegative;
import static roughy.files.settings.Types.positive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import roughy.files.input.Inputs;
import roughy.files.settings.Section;
import roughy.files.settings.Setting;
import roughy.files.settings.Values;
import roughy.files.tables.Column;
import roughy.files.tables.Table;
import roughy.files.tables.TableSource;
import roughy.population.Sex;
import roughy.population.survey.AgedFish;

/** The keys of lengths at age, and their table. */
final class AgedFishKeys {
    static final Section KEYS = TableSource.section(
            "Lengths at age",
            "Fish of known age, to which growth is fitted. The table has `year`, `age`, `length` in cm, and perhaps `sex` and `count`.");
    private static final Setting<Double> WEIGHT =
            KEYS.key("weight", positive(), 1, "How much each fish counts for in the likelihood.");
    private static final Setting<Double> MULTIPLIER =
            KEYS.key("multiplier", positive(), 1, "Multiplies every length: 0.1 for a table in mm.");

    private AgedFishKeys() {}

    static List<AgedFish> build(Values keys, Frame frame, Inputs inputs) {
        Table table = Table.read(TableSource.of(keys), Table.YEAR, inputs);
        Column ages = table.column("age");
        Column lengths = table.column("length");
        Optional<Column> sexes = frame.twoSexes() ? Optional.of(table.column("sex")) : Optional.empty();
        Optional<Column> counts = table.find("count");
        table.passOverUnused("count");
        Units.checkHeading(lengths, keys.get(MULTIPLIER), inputs.problems());
        List<AgedFish> fish = new ArrayList<>();
        table.forEachRow(row -> {
            int year = frame.year(row.get(table.key()));
            if (row.get(ages).isMissing() || row.get(lengths).isMissing() || year > frame.lastYear()) {
                return;
            }
            Sex sex = Frame.sex(sexes, row);
            if (sexes.isPresent() && sex == Sex.BOTH) {
                throw row.get(sexes.get()).refuse("each fish must be female or male, since the model has two sexes");
            }
            fish.add(new AgedFish(
                    year,
                    sex,
                    Math.min(frame.plusAge(), row.get(ages).integer(1, 999)),
                    row.get(lengths).number(positive()) * keys.get(MULTIPLIER),
                    keys.get(WEIGHT)
                            * counts.map(column -> row.get(column).number(nonNegative()))
                                    .orElse(1.0)));
        });
        table.note("lengths at age: " + fish.size() + " rows used");
        return fish;
    }
}
