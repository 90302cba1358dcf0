package org.sunvane.ui.newstudy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.osgi.framework.FrameworkUtil;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.settings.Value;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** The wizard's pages: those that the chosen job leads through, and the study that their answers give. */
final class StudyPages {
    private final JobPage jobs;
    private final PlacePage place;
    private final LoadPage load = new LoadPage();
    private final Map<StudyJob, PartsPage> parts = new EnumMap<>(StudyJob.class);
    private final DataPage data;
    private final SavePage save;

    /**
     * @param file the data file that the user has selected
     * @param folder where the study is proposed to go
     */
    StudyPages(Optional<Path> file, Optional<IContainer> folder) {
        List<StudyJob> installed =
                Arrays.stream(StudyJob.values()).filter(StudyJob::isInstalled).toList();
        jobs = new JobPage(file.isPresent() ? StudyJob.FROM_FILE : installed.get(0));
        place = new PlacePage(file);
        installed.stream().filter(job -> !job.kind().isEmpty()).forEach(job -> parts.put(job, new PartsPage(job)));
        data = new DataPage(file);
        save = new SavePage(folder);
    }

    List<StudyPage> all() {
        return Stream.of(List.of(jobs, place, load), parts.values(), List.of(data, save))
                .<StudyPage>flatMap(Collection::stream)
                .toList();
    }

    /** The pages of the chosen job, in order. */
    List<StudyPage> route() {
        return switch (job()) {
            case PV_YIELD, WIND_YIELD -> List.of(jobs, place, parts.get(job()), save);
            case GRID_PLANT, OFF_GRID_PLANT -> List.of(jobs, place, load, parts.get(job()), save);
            case FROM_FILE -> List.of(jobs, data, save);
            case BLANK -> List.of(jobs, save);
        };
    }

    SavePage save() {
        return save;
    }

    StudyJob job() {
        return jobs.job();
    }

    /** The pages that follow are checked again as they are reached. */
    void jobChanged() {
        route().stream().skip(1).forEach(page -> page.setPageComplete(false));
    }

    /** Whether a file is gone when the wizard closes. */
    boolean isTemporary(Path file) {
        return place.isTemporary(file);
    }

    /** What the study's file is proposed to be called. */
    String stem() {
        return data.file()
                .filter(any -> job() == StudyJob.FROM_FILE)
                .map(WorkspaceFiles::stem)
                .orElse(WorkspaceFiles.fileName(job().subject()));
    }

    /**
     * The most severe problem that the language finds in a page's answers. The last page has all of the study's.
     *
     * @param answered whether nothing is missing on the page. Until then only single values are judged
     */
    Optional<Problem> problemOn(StudyPage page, boolean answered) {
        if (page == jobs || !route().contains(page)) {
            return Optional.empty();
        }
        Draft draft = draft();
        return draft.firstProblem(line -> page == save
                || draft.origin(line).filter(origin -> origin.page() == page).isPresent()
                        && (answered || draft.isSetting(line)));
    }

    /** The study with its files named where they are now. */
    Draft draft() {
        return draft(Path::toString);
    }

    /** The study as it is written to a place. */
    String text(Destination destination) {
        Map<Path, Path> places = destination.places(draft().files());
        Path folder = destination.location().getParent();
        return draft(file ->
                        places.get(file).equals(file) && WorkspaceFiles.at(file).isEmpty()
                                ? file.toString()
                                : Place.name(places.get(file), folder))
                .text();
    }

    private Draft draft(Function<Path, String> paths) {
        Draft draft = new Draft(paths);
        switch (job()) {
            case BLANK -> template().lines().forEach(draft::add);
            case FROM_FILE -> data.write(draft);
            default -> writeAnswers(draft);
        }
        return draft;
    }

    private void writeAnswers(Draft draft) {
        StudyJob job = job();
        draft.add("title "
                + Value.Text.quote(
                        job.subject() + place.name().map(name -> " at " + name).orElse("")));
        draft.add("");
        String weather = place.write(draft);
        if (job.isSizing()) {
            load.writeData(draft);
        }
        draft.add("");
        draft.block(job.kind() + " " + job.blockName(), new Draft.Origin(parts.get(job), job.subject()), () -> {
            draft.add("site = place");
            draft.add("weather = " + weather);
            if (job.isSizing()) {
                load.write(draft);
            }
            parts.get(job).write(draft);
        });
    }

    private static String template() {
        try (InputStream content = FrameworkUtil.getBundle(StudyPages.class)
                .getEntry("templates/new.study")
                .openStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
