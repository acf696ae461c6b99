package org.focalis.movement.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tests and cascades that apply to a set of states: rest, if there is any, and the movements. */
final class Scheme {
    static final String REST = "rest";
    static final List<String> PUBLISHED_CASCADES = List.of("A-C-E", "A-C-D", "B-C-D", "B-C-E", "A-F", "B-F", "G");

    private static final String CONTRALATERAL = "contralateral";

    private final List<Meaning> states;
    private final List<Meaning.Movement> movements;
    private final List<Step> steps = new ArrayList<>();

    /**
     * One classifier. Tests B and E have one for each side.
     *
     * @param side whose opposite hemisphere gives the features; unknown if both hemispheres do
     * @param classOf for each state that takes part
     */
    record Step(String test, Side side, List<String> classes, Map<Meaning, String> classOf) {
        String id() {
            return side == Side.UNKNOWN ? test : test + " " + side.id();
        }

        /** −1 if the state takes no part. */
        int indexOf(Meaning state) {
            return classes.indexOf(classOf.getOrDefault(state, ""));
        }
    }

    Scheme(boolean rest, Collection<Meaning.Movement> kinds) {
        this.movements = kinds.stream().sorted().toList();
        this.states = Stream.<Meaning>concat(Stream.of(Meaning.Role.REST).filter(_ -> rest), movements.stream())
                .toList();
        List<Side> sides =
                movements.stream().map(Meaning.Movement::side).distinct().toList();
        boolean tasks = movements.size() > sides.size();
        Optional<String> resting = Optional.of(REST).filter(_ -> rest);
        add("A", Side.UNKNOWN, resting, _ -> Optional.of(Meaning.Movement.ANY));
        if (rest && sides.equals(List.of(Side.LEFT, Side.RIGHT))) {
            String others = "rest or ipsilateral";
            sides.forEach(side -> add(
                    "B", side, Optional.of(others), one -> Optional.of(one.side() == side ? CONTRALATERAL : others)));
        }
        add("C", Side.UNKNOWN, Optional.empty(), one -> Optional.of(one.side().id()));
        if (tasks) {
            add("D", Side.UNKNOWN, Optional.empty(), one -> Optional.of(one.task()));
        }
        if (tasks && sides.size() > 1) {
            sides.forEach(side -> add(
                    "E", side, Optional.empty(), one -> Optional.of(one.task()).filter(_ -> one.side() == side)));
            add("F", Side.UNKNOWN, Optional.empty(), one -> Optional.of(one.label()));
        }
        if (rest && movements.size() > 1) {
            add("G", Side.UNKNOWN, resting, one -> Optional.of(one.label()));
        }
    }

    /** A step with one class has nothing to tell apart, and is left out. */
    private void add(
            String test, Side side, Optional<String> resting, Function<Meaning.Movement, Optional<String>> moving) {
        Map<Meaning, String> classOf = new LinkedHashMap<>();
        resting.ifPresent(name -> classOf.put(Meaning.Role.REST, name));
        movements.forEach(movement -> moving.apply(movement).ifPresent(name -> classOf.put(movement, name)));
        List<String> classes = classOf.values().stream().distinct().toList();
        if (classes.size() > 1) {
            steps.add(new Step(test, side, classes, classOf));
        }
    }

    static String label(Meaning state) {
        return state instanceof Meaning.Movement movement ? movement.label() : REST;
    }

    static String purpose(String test) {
        return switch (test) {
            case "A" -> "rest against movement";
            case "B" -> "contralateral against rest and ipsilateral";
            case "C" -> "the side";
            case "D" -> "the task";
            case "E" -> "the task, contralateral only";
            case "F" -> "the movements";
            default -> "the movements and rest";
        };
    }

    List<Meaning> states() {
        return states;
    }

    List<Step> steps() {
        return List.copyOf(steps);
    }

    private List<Step> steps(String test) {
        return steps.stream().filter(step -> step.test.equals(test)).toList();
    }

    /** The published ones without the tests that do not apply, as far as they still tell all states apart. */
    List<String> cascades() {
        boolean tasks = !steps("D").isEmpty();
        return PUBLISHED_CASCADES.stream()
                .filter(cascade -> !cascade.contains("B") || !steps("B").isEmpty())
                .filter(cascade -> !cascade.contains("F") || !steps("F").isEmpty())
                .filter(cascade ->
                        !cascade.contains("E") || !tasks || !steps("E").isEmpty())
                .map(cascade -> Arrays.stream(cascade.split("-", 0))
                        .filter(test -> !steps(test).isEmpty())
                        .collect(Collectors.joining("-")))
                .filter(cascade -> !cascade.isEmpty())
                .distinct()
                .toList();
    }

    /** Each test narrows the states that are left to those of its best class among them. */
    Meaning decide(String cascade, Function<Step, double[]> scores) {
        List<Meaning> left = states;
        for (String test : cascade.split("-", 0)) {
            if (test.equals("B")) {
                boolean moves = steps(test).stream()
                        .anyMatch(step -> best(step, states, scores.apply(step)).equals(CONTRALATERAL));
                left = moves ? List.copyOf(movements) : List.of(Meaning.Role.REST);
                continue;
            }
            for (Step step : steps(test)) {
                if (left.size() > 1 && step.classOf.keySet().containsAll(left)) {
                    String best = best(step, left, scores.apply(step));
                    left = left.stream()
                            .filter(state -> best.equals(step.classOf.get(state)))
                            .toList();
                }
            }
        }
        return left.getFirst();
    }

    static String best(Step step, Collection<Meaning> among, double[] scores) {
        return step.classes.get(among.stream()
                .map(step::indexOf)
                .max(Comparator.comparingDouble(index -> scores[index]))
                .orElseThrow());
    }
}
