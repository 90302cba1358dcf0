package org.sunvane.ui.newstudy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.osgi.framework.FrameworkUtil;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.problem.Severity;
import org.sunvane.core.run.Cancelled;
import org.sunvane.core.run.Progress;
import org.sunvane.core.service.Catalog;
import org.sunvane.engine.data.DataFiles;
import org.sunvane.ui.editor.services.Drafts;
import org.sunvane.ui.launch.Launches;
import org.sunvane.ui.launch.StudyLaunch;
import org.sunvane.ui.project.Projects;
import org.sunvane.ui.widgets.Icon;
import org.sunvane.ui.workbench.Failures;
import org.sunvane.ui.workbench.UiThread;
import org.sunvane.ui.workbench.Views;
import org.sunvane.ui.workbench.WorkspaceFiles;

/** File > New > Study: asks for the job and what it needs, and writes a plain study. It holds no setting of its own. */
public final class NewStudyWizard extends Wizard implements INewWizard {
    /** Work that the user waits for, off the UI thread. */
    interface Work<T> {
        T run(Progress progress) throws IOException;
    }

    private final Map<StudyJob, PartsPage> parts = new EnumMap<>(StudyJob.class);
    private final LoadPage load = new LoadPage();
    private JobPage jobs;
    private PlacePage place;
    private DataPage data;
    private SavePage save;

    /** The study for the file of the data page, made once, since the file is read for it. */
    private Optional<Starter> starter = Optional.empty();

    /** @param text names the file as seen from its own folder */
    private record Starter(Path file, String text) {}

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Study");
        setDefaultPageImageDescriptor(Icon.WIZARD.descriptor());
        setNeedsProgressMonitor(true);
        Optional<IResource> selected =
                Optional.ofNullable(selection.getFirstElement()).map(item -> Adapters.adapt(item, IResource.class));
        Optional<Path> file = selected.filter(IFile.class::isInstance)
                .flatMap(WorkspaceFiles::location)
                .filter(path -> !WorkspaceFiles.isStudy(path));
        jobs = new JobPage(
                file.isPresent()
                        ? StudyJob.FROM_FILE
                        : Arrays.stream(StudyJob.values())
                                .filter(StudyJob::isInstalled)
                                .findFirst()
                                .orElseThrow());
        place = new PlacePage(file);
        data = new DataPage(file);
        save = new SavePage(selected.map(item -> item instanceof IContainer container ? container : item.getParent()));
        Arrays.stream(StudyJob.values())
                .filter(job -> !job.kind().isEmpty() && job.isInstalled())
                .forEach(job -> parts.put(job, new PartsPage(job)));
    }

    @Override
    public void addPages() {
        Stream.of(List.of(jobs, place, load), parts.values(), List.of(data, save))
                .flatMap(Collection::stream)
                .forEach(this::addPage);
    }

    @Override
    public IWizardPage getNextPage(IWizardPage page) {
        return route().stream()
                .dropWhile(other -> other != page)
                .skip(1)
                .findFirst()
                .orElse(null);
    }

    /** Only on the last page, so that nobody gets a study that they have not seen. */
    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == save && route().stream().allMatch(IWizardPage::isPageComplete);
    }

    @Override
    public boolean performFinish() {
        Destination destination = save.destination().orElseThrow();
        String text = text(destination);
        List<Path> files = draft(Path::toString).files();
        IFile study = destination.study();
        boolean written = Projects.prepare(getContainer(), study.getProject(), Optional.empty(), false)
                && perform("Writing " + study.getName(), progress -> {
                            destination.write(text, files);
                            return study;
                        })
                        .isPresent();
        if (written) {
            Projects.open(Views.page().orElseThrow().getWorkbenchWindow(), study);
            if (save.runs()) {
                UiThread.later(() -> Launches.run(StudyLaunch.of(study)));
            }
        }
        return written;
    }

    StudyJob job() {
        return jobs.job();
    }

    /** The pages that follow are checked again as they are reached. */
    void jobChanged() {
        route().stream().skip(1).forEach(page -> page.setPageComplete(false));
    }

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

    /** The study as it is written to a place. */
    String text(Destination destination) {
        Map<Path, Path> places = destination.places(draft(Path::toString).files());
        Path folder = destination.location().getParent();
        return draft(file ->
                        places.get(file).equals(file) && WorkspaceFiles.at(file).isEmpty()
                                ? file.toString()
                                : Place.name(places.get(file), folder))
                .text();
    }

    /**
     * The gravest problem that the language finds in a page's answers. The last page has all of the study's.
     *
     * @param answered whether nothing is missing on the page. Until then only single values are judged
     */
    Optional<Problem> problemOn(StudyPage page, boolean answered) {
        if (page == jobs
                || !route().contains(page)
                || page == data && (!answered || data.error().isPresent())) {
            return Optional.empty();
        }
        try {
            Draft draft = draft(Path::toString);
            List<String> lines = draft.text().lines().toList();
            return Drafts.check(WorkspaceFiles.root().getLocation().toPath().resolve("new.study"), draft.text())
                    .stream()
                    .filter(problem -> problem.severity() != Severity.INFO)
                    .sorted(Comparator.comparing(problem -> !problem.isError()))
                    .flatMap(problem -> {
                        int line = problem.place().line();
                        Optional<Draft.Origin> origin = draft.origin(line);
                        boolean ours = origin.filter(one -> one.page() == page
                                        && (answered || lines.get(line - 1).contains("=")))
                                .isPresent();
                        String message = origin.map(one -> one.label() + ": ").orElse("") + problem.message();
                        return Stream.of(new Problem(
                                        problem.severity(), problem.code(), message, problem.place(), List.of()))
                                .filter(any -> ours || page == save);
                    })
                    .findFirst();
        } catch (ProblemException e) {
            return Optional.of(e.problem());
        }
    }

    /** Empty if it was cancelled or failed. The page then says why, and stays open. */
    <T> Optional<T> perform(String task, Work<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        StudyPage page = (StudyPage) getContainer().getCurrentPage();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                    result.set(work.run(monitor::isCanceled));
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof ProblemException refusal) {
                page.setErrorMessage(refusal.problem().message());
            } else if (e.getCause() instanceof IOException failure) {
                page.setErrorMessage(
                        task + " failed (" + failure + "). Check that the folder is writable and has room.");
            } else if (!(e.getCause() instanceof Cancelled)) {
                Failures.log(task + " failed", e.getCause());
                page.setErrorMessage(task + " met a bug: " + e.getCause() + ". The details are in the Eclipse log.");
            }
        } catch (InterruptedException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(result.get());
    }

    private List<StudyPage> route() {
        return switch (job()) {
            case PV_YIELD, WIND_YIELD -> List.of(jobs, place, parts.get(job()), save);
            case GRID_PLANT, OFF_GRID_PLANT -> List.of(jobs, place, load, parts.get(job()), save);
            case FROM_FILE -> List.of(jobs, data, save);
            case BLANK -> List.of(jobs, save);
        };
    }

    /** @param paths how the study is to name a file */
    private Draft draft(Function<Path, String> paths) {
        Draft draft = new Draft(paths);
        switch (job()) {
            case BLANK -> template().lines().forEach(draft::add);
            case FROM_FILE ->
                data.file()
                        .ifPresent(file -> starterFor(file)
                                .replace("= " + Draft.quoted(file.getFileName().toString()), "= " + draft.path(file))
                                .lines()
                                .forEach(draft::add));
            default -> writeAnswers(draft);
        }
        return draft;
    }

    private void writeAnswers(Draft draft) {
        StudyJob job = job();
        draft.add("title "
                + Draft.quoted(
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

    private String starterFor(Path file) {
        if (starter.filter(known -> known.file().equals(file)).isEmpty()) {
            BusyIndicator.showWhile(
                    getShell().getDisplay(),
                    () -> starter = Optional.of(
                            new Starter(file, DataFiles.starter(file, file.getParent(), Catalog.installed()))));
        }
        return starter.orElseThrow().text();
    }

    private static String template() {
        try (InputStream content = FrameworkUtil.getBundle(NewStudyWizard.class)
                .getEntry("templates/new.study")
                .openStream()) {
            return new String(content.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
