package org.sunvane.report.html;

import java.util.List;
import org.sunvane.core.result.UsedSetting;

/**
 * All that {@code report.mustache} shows. An empty text or list leaves its part out.
 *
 * @param warnings how many there are in all, in words
 * @param contents a line for each analysis, if there are several
 * @param shortened says what a study with very many analyses leaves out
 * @param notices those about the study and its data
 */
record Page(
        String title,
        List<Fact> cover,
        String warnings,
        List<Count> counts,
        List<Count> marks,
        List<Notice> errors,
        List<Entry> contents,
        String shortened,
        List<Section> sections,
        List<Notice> notices,
        List<File> inputs) {

    record Fact(String name, String value) {}

    /** A few words on the first screen, which lead to where the matter is set out. */
    record Count(String target, String text) {}

    /** @param target empty if the analysis has no section */
    record Entry(
            String target,
            String heading,
            String name,
            boolean supporting,
            String mark,
            String warnings,
            List<Headline> figures) {}

    record Section(
            String id,
            String heading,
            String name,
            String mark,
            String reason,
            String lead,
            List<String> findings,
            List<Headline> figures,
            List<Illustration> charts,
            List<Listing> tables,
            List<Notice> notices,
            List<Settings> settings) {}

    record Headline(String label, String number, String unit, String note) {}

    record Illustration(String title, String note, Picture picture) {}

    /** @param grid none if only the file is named */
    record Listing(String title, String note, String file, List<PageTable> grid) {}

    /** The settings of one block. */
    record Settings(String block, List<UsedSetting> entries) {}

    record Notice(String severity, String message, String place, String code) {}

    record File(String name, String bytes, String sha256) {}
}
