package roughy.hcr;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import roughy.population.Require;

/** A line through points, level beyond its ends. */
public record Ramp(List<Point> points) implements Serializable {
    public record Point(double status, double height) implements Serializable {}

    public Ramp {
        points = List.copyOf(points);
        Require.that(!points.isEmpty(), "a ramp needs a point");
        for (int i = 0; i < points.size(); i++) {
            Require.that(points.get(i).height() >= 0, "a ramp cannot go below 0");
            Require.that(i == 0 || points.get(i).status() > points.get(i - 1).status(), "a ramp's statuses must rise");
        }
    }

    /** Takes a status and a height for each point in turn. */
    public static Ramp through(double... pairs) {
        return new Ramp(IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new Point(pairs[2 * i], pairs[2 * i + 1]))
                .toList());
    }

    public double at(double status) {
        Point before = points.get(0);
        for (Point point : points) {
            if (point.status() > status) {
                double span = point.status() - before.status();
                return span == 0
                        ? point.height()
                        : before.height() + (point.height() - before.height()) * (status - before.status()) / span;
            }
            before = point;
        }
        return before.height();
    }
}
