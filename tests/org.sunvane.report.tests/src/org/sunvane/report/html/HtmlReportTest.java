package org.sunvane.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.result.AnalysisResult;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Cover;
import org.sunvane.core.result.Failure;
import org.sunvane.core.result.Figure;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Status;
import org.sunvane.core.result.StudyResult;
import org.sunvane.core.result.Table;
import org.sunvane.core.run.Progress;
import org.sunvane.core.run.Workers;

class HtmlReportTest {
    private static final Path STUDY = Path.of("farm.study").toAbsolutePath();

    private static AnalysisResult analysis(int number) {
        Findings findings = new Findings();
        findings.say("Plant " + number + " is best.");
        findings.say("Plant " + number + " is best.");
        findings.add(Figure.of("npc", "Net present cost", number, ""));
        findings.add(Figure.of("wind", "Absent part", 0, "kW").hidden());
        findings.add(Problem.warning("odd", Place.of(STUDY, number + 1), "Something is odd."));
        double[] days = {0, 86_400};
        findings.add(new Chart.Xy(
                "Power",
                "How to read it.",
                Axis.time("Time"),
                Axis.linear("Power", "kW"),
                List.of(Series.line("", days, days))));
        findings.add(Table.of("designs", "Designs", 2)
                .number("npc", "", row -> row)
                .heading("Cost in words", "EUR")
                .number("hit_rate", "", row -> row)
                .number("secret", "", row -> row)
                .hidden()
                .build());
        return findings.finish("sizing", "plant" + number, Place.of(STUDY, number + 1), List.of(), List.of());
    }

    private static StudyResult study(List<AnalysisResult> analyses, Failure... failures) {
        List<Problem> notices = List.of(Problem.warning("gap", Place.of(STUDY), "The data has a gap."));
        return new StudyResult(
                "Farm",
                STUDY,
                analyses,
                notices,
                List.of(),
                new Cover("An engineer", "A farmer", ""),
                List.of(failures));
    }

    private static StudyResult study(int analyses) {
        return study(
                IntStream.range(0, analyses).mapToObj(HtmlReportTest::analysis).toList());
    }

    private static String html(StudyResult result, Workers workers) throws IOException {
        StringWriter html = new StringWriter();
        HtmlReport.write(result, html, workers, Progress.NONE);
        return html.toString();
    }

    private static long count(String html, String text) {
        return Pattern.compile(Pattern.quote(text)).matcher(html).results().count();
    }

    private static String header(String html) {
        return html.substring(html.indexOf("<header>"), html.indexOf("</header>"))
                .replaceAll("<[^>]*>", " ")
                .replaceAll("\\s+", " ");
    }

    @Test
    void theCoverBearsTheDayOfTheRunUnlessTheStudyGivesADate() {
        assertEquals(
                List.of("A farmer", "An engineer", "3 May 2031", "farm.study"),
                new PageBuilder(study(0))
                        .build(List.of(), LocalDate.of(2031, 5, 3)).cover().stream()
                                .map(Page.Fact::value)
                                .toList());
    }

    @Test
    void theHeaderCountsEveryWarningAndEachSentenceStandsOnce() throws IOException {
        String html = html(study(2), Workers.ONE);

        assertTrue(
                header(html).contains("3 warnings 1 on plant0 , 1 on plant1 , 1 on the study and its data"),
                header(html));
        assertEquals(1, count(html, "Plant 1 is best."));
        assertEquals(1, count(html, "How to read it."));
    }

    @Test
    void showsHeadingsInWordsAndNothingThatIsHidden() throws IOException {
        String html = html(study(1), Workers.ONE);

        assertTrue(html.contains("Cost in words<br><span class=\"unit\">EUR") && html.contains(">Hit rate<"));
        assertFalse(html.contains("ecret") || html.contains("Absent part"));
    }

    @Test
    void failedAndStaleResultsAreFlaggedAtTheTop() throws IOException {
        Failure failure = new Failure(
                "sizing", "late", Place.of(STUDY), List.of(Problem.error("bad", Place.of(STUDY), "No data.")));
        String html = html(
                study(List.of(analysis(0).withStatus(new Status(Status.State.STALE, "It changed."))), failure),
                Workers.ONE);

        assertTrue(header(html).contains("1 analysis failed 1 analysis stale"), header(html));
        assertTrue(html.contains("In sizing late: No data.") && html.contains("It changed."));
    }

    @Test
    void theStaleMarkLeadsToTheContentsIfItsAnalysisHasNoSection() throws IOException {
        List<AnalysisResult> analyses = IntStream.rangeClosed(0, PageBuilder.MAX_SECTIONS)
                .mapToObj(i -> analysis(i)
                        .withStatus(
                                i < PageBuilder.MAX_SECTIONS
                                        ? Status.CURRENT
                                        : new Status(Status.State.STALE, "It changed.")))
                .toList();

        String html = html(study(analyses), Workers.allCores());

        assertEquals(1, count(html, "href=\"#contents\">1 analysis stale"));
        assertEquals(1, count(html, "id=\"contents\""));
    }

    @Test
    void itsSizeStopsGrowingWithTheNumberOfAnalysesAndEveryWarningIsStillCounted() throws IOException {
        String html = html(study(PageBuilder.MAX_ENTRIES + 1), Workers.allCores());
        String larger = html(study(2 * PageBuilder.MAX_ENTRIES), Workers.allCores());

        assertEquals(html.length(), larger.length(), 20, "only some counts differ");
        assertTrue(header(larger).contains("2,001 warnings"), header(larger));
        assertTrue(header(larger).contains("1,992 on other analyses , 1 on the study"), header(larger));
    }

    @Test
    void aTableTooWideForPaperIsPrintedInPartsThatHoldEveryColumn() {
        Table.Builder<Integer> wide = Table.of("wide", "", 2);
        IntStream.range(0, 40).forEach(column -> wide.number("C" + column, "", row -> 12_345.6));

        List<PageTable.Part> parts = PageTable.of(wide.build()).parts();

        assertTrue(parts.size() > 2);
        assertEquals(
                parts.get(0).heads(),
                parts.stream()
                        .skip(1)
                        .flatMap(part -> part.heads().stream().skip(1))
                        .toList());
    }

    @Test
    void aPrintedPartLeavesOutTheRowsThatAreEmptyInIt() {
        Table.Builder<Integer> wide = Table.of("wide", "", 3);
        IntStream.range(0, 40)
                .forEach(column ->
                        wide.number("C" + column, "", row -> column == 0 || row == 1 ? 12_345.6 : Double.NaN));

        List<PageTable.Part> parts = PageTable.of(wide.build()).parts();

        assertEquals(3, parts.get(1).rows().size());
        assertEquals(
                List.of("2"),
                parts.get(2).rows().stream()
                        .map(row -> row.cells().get(0).text())
                        .toList());
    }

    @Test
    void thePolicyAdmitsItsOwnScriptAndTheThreadsChangeNothing() throws Exception {
        String html = html(study(4), Workers.ONE);
        String script = html.substring(html.indexOf("<script>") + "<script>".length(), html.indexOf("</script>"));
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));

        assertTrue(html.contains("script-src 'sha256-" + Base64.getEncoder().encodeToString(digest) + "'"));
        assertEquals(4, count(html, " data-zoom=\""));
        String parallel = html(study(4), new Workers(4));
        assertEquals(html.substring(html.indexOf("<main>")), parallel.substring(parallel.indexOf("<main>")));
    }
}
