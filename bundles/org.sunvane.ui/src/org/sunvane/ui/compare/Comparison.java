package org.sunvane.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunvane.core.problem.Numbers;
import org.sunvane.core.problem.Place;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Input;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.result.UsedSetting;
import org.sunvane.ui.workbench.WorkspaceFiles;

/**
 * What differs between two results.
 *
 * @param inputs a row for each setting, data file or analysis that has changed
 * @param figures a row for each headline figure of either, changed or not
 */
record Comparison(Table inputs, Table figures) {
    private static final int DIGEST_SHOWN = 8;

    private record Difference(String where, String what, String before, String now) {}

    private record Pair(String analysis, Optional<Figure> before, Optional<Figure> now) {
        Figure any() {
            return now.or(() -> before).orElseThrow();
        }

        /** NaN unless both have a value, in one unit. */
        double difference() {
            return before.isPresent()
                            && now.isPresent()
                            && before.get().unit().equals(now.get().unit())
                    ? now.get().value() - before.get().value()
                    : Double.NaN;
        }

        String differenceText() {
            double difference = difference();
            if (Double.isNaN(difference)) {
                return "";
            }
            String size = Figure.of("difference", "", difference, any().unit())
                    .withDigits(any().digits())
                    .text();
            return difference == 0 ? "0" : (difference > 0 ? "+" : "") + size;
        }

        double percent() {
            double change = difference() == 0
                    ? 0
                    : 100 * difference() / Math.abs(before.map(Figure::value).orElse(0.0));
            return Double.isFinite(change) ? change : Double.NaN;
        }
    }

    static Comparison of(StudyResult before, StudyResult now) {
        List<Difference> differences = Stream.of(analyses(before, now), settings(before, now), files(before, now))
                .flatMap(part -> part)
                .distinct()
                .toList();
        List<Pair> pairs = names(now, before)
                .flatMap(name -> pairs(name, find(before, name), find(now, name)))
                .toList();
        return new Comparison(
                Table.of("changes", "What changed", differences)
                        .text("where", Difference::where)
                        .heading("Block")
                        .text("what", Difference::what)
                        .heading("Changed")
                        .text("before", Difference::before)
                        .heading("Before")
                        .text("now", Difference::now)
                        .heading("Now")
                        .build(),
                Table.of("figures", "Figures", pairs)
                        .text("analysis", Pair::analysis)
                        .heading("Analysis")
                        .text("figure", pair -> pair.any().label())
                        .heading("Figure")
                        .text("before", pair -> pair.before().map(Figure::text).orElse(""))
                        .heading("Before")
                        .text("now", pair -> pair.now().map(Figure::text).orElse(""))
                        .heading("Now")
                        .text("difference", Pair::differenceText)
                        .heading("Difference")
                        .number("change", "%", 3, Pair::percent)
                        .heading("Change")
                        .build());
    }

    private static Stream<String> names(StudyResult first, StudyResult second) {
        return Stream.concat(first.inReadingOrder().stream(), second.inReadingOrder().stream())
                .map(AnalysisResult::name)
                .distinct();
    }

    private static Optional<AnalysisResult> find(StudyResult result, String name) {
        return result.analyses().stream()
                .filter(analysis -> analysis.name().equals(name))
                .findFirst();
    }

    /** Figures are matched by id, or else by label, since the first release stored no ids. */
    private static Stream<Pair> pairs(String name, Optional<AnalysisResult> before, Optional<AnalysisResult> now) {
        List<Figure> unmatched =
                new ArrayList<>(before.map(AnalysisResult::figures).orElse(List.of()));
        List<Pair> pairs = new ArrayList<>();
        for (Figure figure : now.map(AnalysisResult::figures).orElse(List.of())) {
            Optional<Figure> old = Stream.concat(
                            unmatched.stream().filter(one -> one.id().equals(figure.id())),
                            unmatched.stream().filter(one -> one.label().equals(figure.label())))
                    .findFirst();
            old.ifPresent(unmatched::remove);
            pairs.add(new Pair(name, old, Optional.of(figure)));
        }
        unmatched.forEach(figure -> pairs.add(new Pair(name, Optional.of(figure), Optional.empty())));
        return pairs.stream()
                .filter(pair -> Stream.concat(pair.before().stream(), pair.now().stream())
                        .anyMatch(Figure::isShown));
    }

    private static Stream<Difference> analyses(StudyResult before, StudyResult now) {
        return names(now, before)
                .filter(name -> find(before, name).isEmpty() || find(now, name).isEmpty())
                .map(name -> new Difference(
                        name,
                        "the whole analysis",
                        find(before, name).map(AnalysisResult::kind).orElse("absent"),
                        find(now, name).map(AnalysisResult::kind).orElse("absent")));
    }

    private static Stream<Difference> settings(StudyResult before, StudyResult now) {
        return now.inReadingOrder().stream()
                .flatMap(analysis -> find(before, analysis.name()).stream().flatMap(old -> settings(old, analysis)));
    }

    private static Stream<Difference> settings(AnalysisResult before, AnalysisResult now) {
        return Stream.concat(now.settings().stream(), before.settings().stream())
                .filter(setting ->
                        !values(before, setting, UsedSetting::value).equals(values(now, setting, UsedSetting::value)))
                .map(setting -> new Difference(
                        setting.block(),
                        setting.key(),
                        values(before, setting, Comparison::text),
                        values(now, setting, Comparison::text)));
    }

    private static String values(AnalysisResult analysis, UsedSetting like, Function<UsedSetting, String> text) {
        return analysis.settings().stream()
                .filter(setting ->
                        setting.block().equals(like.block()) && setting.key().equals(like.key()))
                .map(text)
                .reduce((first, second) -> first + "; " + second)
                .orElse("not set");
    }

    private static String text(UsedSetting setting) {
        return setting.value() + (setting.isDefault() ? " (default)" : "");
    }

    /** A data file that both runs read, with other content. Another file shows as a changed setting. */
    private static Stream<Difference> files(StudyResult before, StudyResult now) {
        return now.inputs().stream()
                .filter(input -> !WorkspaceFiles.isStudy(input.file()))
                .flatMap(input -> before.inputs().stream()
                        .filter(old ->
                                old.file().equals(input.file()) && !old.sha256().equals(input.sha256()))
                        .map(old -> new Difference(
                                Place.name(input.file(), now.study().getParent()),
                                "the file's content",
                                text(old),
                                text(input))));
    }

    private static String text(Input input) {
        return Numbers.count(input.bytes(), "byte") + ", SHA-256 "
                + input.sha256().substring(0, DIGEST_SHOWN) + "…";
    }
}
