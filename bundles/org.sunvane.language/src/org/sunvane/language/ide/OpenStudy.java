package org.sunvane.language.ide;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Change;
import org.sunvane.core.settings.Form;
import org.sunvane.core.settings.Key;
import org.sunvane.core.settings.Reading;
import org.sunvane.core.settings.Schema;
import org.sunvane.core.settings.SettingPath;
import org.sunvane.language.Schemas;
import org.sunvane.language.StudyLanguage;
import org.sunvane.language.scoping.Imports;
import org.sunvane.language.scoping.StudyFiles;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.Study;
import org.sunvane.language.study.StudyFactory;
import org.sunvane.language.study.StudyPackage;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.syntax.SyntaxMessages;
import org.sunvane.language.validation.StudyChecker;
import org.sunvane.language.validation.StudyResourceValidator;

/**
 * A study as an editor has it at one moment, with the studies that it imports. It may be full of errors. Each has a
 * resource set of its own and is for one thread, so the editing services share nothing and need no locks.
 */
public final class OpenStudy {
    /** Editors do not count it, so it is left out of what is read from disk. */
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Path file;
    private final String text;
    private final XtextResource resource;
    private final Schemas schemas;
    private final Set<Path> imports = new LinkedHashSet<>();

    private OpenStudy(Path file, String text, Buffers buffers) {
        this.file = file;
        this.text = text;
        resource = StudyFiles.parse(StudyLanguage.of(catalog()).newResourceSet(), file, text);
        schemas = resource.getResourceServiceProvider().get(Schemas.class);
        loadImports(buffers);
    }

    /** @param file where the text is, or will be, saved */
    public static OpenStudy parse(Path file, String text, Buffers buffers) {
        return new OpenStudy(file.toAbsolutePath().normalize(), text, buffers);
    }

    /**
     * The study as an editor shows it, or else as it is on disk.
     *
     * @throws ProblemException if it is not open and cannot be read
     */
    public static OpenStudy read(Path file, Buffers buffers) {
        return parse(file, textOf(file, buffers), buffers);
    }

    /** Empty for a file that cannot be read, which has its own error to say so. */
    public static Optional<OpenStudy> readable(Path file, Buffers buffers) {
        try {
            return Optional.of(read(file, buffers));
        } catch (ProblemException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * The study exactly as it is on disk, with any byte order mark, for a tool that writes it back.
     *
     * @throws ProblemException if it cannot be read
     */
    public static OpenStudy stored(Path file) {
        return parse(file, StudyFiles.read(file), Buffers.NONE);
    }

    private static String textOf(Path file, Buffers buffers) {
        return buffers.text(file).orElseGet(() -> StudyFiles.read(file).replaceFirst("^" + BYTE_ORDER_MARK, ""));
    }

    /** Scoping takes a study from the resource set if it is there, so unsaved text gets in first. */
    private void loadImports(Buffers buffers) {
        Deque<XtextResource> waiting = new ArrayDeque<>(List.of(resource));
        while (!waiting.isEmpty()) {
            XtextResource importer = waiting.remove();
            for (Import statement : model(importer).getImports()) {
                Optional.ofNullable(statement.getImportURI())
                        .flatMap(written -> StudyFiles.resolve(StudyFiles.path(importer), written))
                        .filter(imported -> !imported.equals(file) && imports.add(imported))
                        .flatMap(imported -> load(resource.getResourceSet(), imported, buffers))
                        .ifPresent(waiting::add);
            }
        }
    }

    private static Optional<XtextResource> load(ResourceSet resources, Path file, Buffers buffers) {
        try {
            return Optional.of(StudyFiles.parse(resources, file, textOf(file, buffers)));
        } catch (ProblemException reportedAtTheImport) {
            return Optional.empty();
        }
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public XtextResource resource() {
        return resource;
    }

    public Catalog catalog() {
        return Catalog.installed();
    }

    /** An empty one, if nothing could be parsed. */
    public Study model() {
        return model(resource);
    }

    private static Study model(XtextResource resource) {
        return resource.getContents().isEmpty()
                ? StudyFactory.eINSTANCE.createStudy()
                : (Study) resource.getContents().get(0);
    }

    /** The files that it imports, directly or not, and whether or not they exist. */
    public Set<Path> imports() {
        return Collections.unmodifiableSet(imports);
    }

    /** The files whose coming, going or changing may change its problems: its imports and its data files. */
    public Set<Path> dependencies() {
        Set<Path> files = new LinkedHashSet<>(imports);
        for (Text path : EcoreUtil2.getAllContentsOfType(model(), Text.class)) {
            if (isPath(path)) {
                resolve(path.getText()).ifPresent(files::add);
            }
        }
        return files;
    }

    /** Whether a text names data files. */
    public boolean isPath(Text text) {
        return schemas.isPath(text)
                || text.eContainer() instanceof Setting setting
                        && settingAtLabel(setting)
                                .filter(path -> isPathFor(path.key(), text))
                                .isPresent();
    }

    /** The setting of another block that a label names, as in {@code vary "battery.price"}. */
    public Optional<SettingPath> settingAtLabel(Setting setting) {
        return LabelPaths.of(this, setting).flatMap(paths -> paths.find(setting.getLabel()));
    }

    /** Behind such a label a text may also spell another value of the key, such as a quantity or a block's name. */
    private boolean isPathFor(Key<?> key, Text text) {
        Form form = key.type().form(catalog());
        Reading reading = new Reading(key.name(), catalog(), List.of());
        return form.takesPaths()
                && visibleBlocks().stream()
                        .noneMatch(block -> block.getName().equals(text.getText())
                                && form.kinds().contains(block.getKind()))
                && Change.parse(text.getText(), Place.NOWHERE)
                        .filter(value -> key.type().suits(value, reading))
                        .isEmpty();
    }

    /** What {@code sunvane check} finds, with an error in an imported file shown at the import. */
    public List<Problem> problems() {
        return resource.getResourceServiceProvider()
                .get(StudyResourceValidator.class)
                .problems(resource);
    }

    /** A block in sight, checked; empty if it has an error. Errors elsewhere, also of syntax, do not matter. */
    public Optional<Block> block(String name, List<String> kinds) {
        return resource.getResourceServiceProvider().get(StudyChecker.class).block(resource, name, kinds);
    }

    public Optional<Problem> syntaxError() {
        return SyntaxMessages.first(resource);
    }

    /** Its own blocks, then the imported ones. */
    public List<Declaration> visibleBlocks() {
        return Imports.visible(model());
    }

    /** The innermost element that the character at the offset belongs to. */
    public Optional<EObject> elementAt(int offset) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        resource.getParseResult().getRootNode(), offset))
                .map(NodeModelUtils::findActualSemanticObjectFor);
    }

    /** The block that a word names; empty if it names a service, or nothing. */
    public Optional<Declaration> target(Reference word) {
        return Optional.ofNullable(word.getTarget()).filter(block -> !block.eIsProxy());
    }

    public Optional<Schema> schema(EObject element) {
        return schemas.schemaAt(element);
    }

    public Optional<Key<?>> key(EObject element) {
        return schemas.keyAt(element);
    }

    public Optional<Form> form(EObject element) {
        return schemas.formAt(element);
    }

    /** A path as the study would write it; empty if this system allows no such path. */
    public Optional<Path> resolve(String written) {
        return StudyFiles.resolve(file, written);
    }

    /** A block's name, in whichever file declares it. */
    public static Place placeOf(Declaration block) {
        return Nodes.place(block, StudyPackage.Literals.DECLARATION__NAME);
    }
}
