package org.focalis.montages.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tells the scalp positions of the 10-20 and 10-10 systems from shafts that share their letters. */
final class ScalpLabels {
    private static final Pattern MIDLINE = Pattern.compile("(N|FP|AF|F|FC|C|CP|P|PO|O|I)Z");
    /** Midline positions that only a full cap has; a few scalp electrodes beside an implantation do not. */
    private static final Pattern DENSE_MIDLINE = Pattern.compile("(AF|FC|CP|PO)Z");

    private static final Pattern TEN_TEN = Pattern.compile(
            "(AF|F|P|PO)([1-9]|10)|(FC|C|CP)[1-6]|(FT|TP)([7-9]|10)|T([1-9]|10)|(FP|A|M|I|CB)[12]|O([129]|10)");
    private static final Pattern TEN_TWENTY =
            Pattern.compile("[FP]([34789]|10)|C[34]|(FT|TP)(9|10)|T([1-9]|10)|(FP|O|A|M|PG|SP)[12]");
    /** Numbers that no shaft starts with. */
    private static final Pattern TELLING = Pattern.compile("[FCP][34]");

    private final List<String> names;

    ScalpLabels(List<String> undecorated) {
        this.names =
                undecorated.stream().map(text -> text.toUpperCase(Locale.ROOT)).toList();
    }

    /** The indices of the scalp channels. */
    Set<Integer> find() {
        boolean dense = names.stream().anyMatch(DENSE_MIDLINE.asMatchPredicate());
        Predicate<String> position = (dense ? TEN_TEN : TEN_TWENTY).asMatchPredicate();
        Set<Integer> scalp = new HashSet<>();
        Set<Integer> possible = new HashSet<>();
        Map<String, List<Integer>> families =
                IntStream.range(0, names.size()).boxed().collect(Collectors.groupingBy(this::letters));
        for (List<Integer> family : families.values()) {
            if (family.stream().allMatch(i -> position.test(names.get(i))) && (dense || !isShaftT(family))) {
                possible.addAll(family);
            } else {
                possible.addAll(besideShaft(family, position));
            }
        }
        for (int i = 0; i < names.size(); i++) {
            String[] halves = names.get(i).split("-", 2);
            if (MIDLINE.matcher(halves[0]).matches() || (halves.length == 2 && isScalpPair(halves[0], halves[1]))) {
                scalp.add(i);
            }
        }
        if (!scalp.isEmpty()
                || possible.stream().anyMatch(i -> TELLING.matcher(names.get(i)).matches())) {
            scalp.addAll(possible);
        }
        return scalp;
    }

    /** T1 to T6 are all scalp names too, but a scalp montage that has them does not list them in a row. */
    private boolean isShaftT(List<Integer> family) {
        return Collections.indexOfSubList(names, List.of("T1", "T2", "T3")) >= 0
                && letters(family.getFirst()).equals("T");
    }

    /** Runs of a shaft's letters that stand apart from it in the file, among scalp labels, are scalp labels. */
    private List<Integer> besideShaft(List<Integer> family, Predicate<String> position) {
        List<List<Integer>> runs = new ArrayList<>();
        for (int index : family) {
            boolean follows = !runs.isEmpty()
                    && runs.getLast().getLast() == index - 1
                    && runs.getLast().stream().noneMatch(i -> names.get(i).equals(names.get(index)));
            if (!follows) {
                runs.add(new ArrayList<>());
            }
            runs.getLast().add(index);
        }
        IntPredicate looksLikeScalp = i -> i >= 0
                && i < names.size()
                && !family.contains(i)
                && (position.test(names.get(i)) || MIDLINE.matcher(names.get(i)).matches());
        return runs.stream()
                .filter(run ->
                        runs.size() > 1 && run.size() <= 4 && run.stream().allMatch(i -> position.test(names.get(i))))
                .filter(run -> looksLikeScalp.test(run.getLast() + 1)
                        || (looksLikeScalp.test(run.getFirst() - 1)
                                && !names.get(run.getFirst() - 1).matches("[A-Z]+([5-9]|10)"))
                        || repeatsShaft(run, family))
                .flatMap(List::stream)
                .toList();
    }

    private boolean repeatsShaft(List<Integer> run, List<Integer> family) {
        return run.stream()
                        .allMatch(i -> family.stream()
                                .anyMatch(other ->
                                        !run.contains(other) && names.get(other).equals(names.get(i))))
                && 2 * run.size() < family.size();
    }

    /** Such as Fp1-F7 or C3-Cz; C3-C4 alone may as well be a pair of a shaft. */
    private static boolean isScalpPair(String first, String second) {
        return TEN_TWENTY.matcher(first).matches()
                && (MIDLINE.matcher(second).matches()
                        || (TEN_TWENTY.matcher(second).matches()
                                && !lettersOf(first).equals(lettersOf(second))));
    }

    private String letters(int index) {
        return lettersOf(names.get(index));
    }

    private static String lettersOf(String name) {
        return name.replaceFirst("\\d+$", "");
    }
}
