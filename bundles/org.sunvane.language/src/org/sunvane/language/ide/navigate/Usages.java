package org.sunvane.language.ide.navigate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.sunvane.language.ide.Buffers;
import org.sunvane.language.ide.LabelPaths;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.StudyPackage.Literals;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.TextRange;

/** Finds the names of blocks, where they are declared and where they are used. */
public final class Usages {
    private Usages() {}

    public static Optional<Usage> at(OpenStudy study, int offset) {
        return in(study).stream().filter(usage -> usage.range().touches(offset)).findFirst();
    }

    /** In the order of the text. */
    public static List<Usage> of(Declared block, OpenStudy study) {
        return in(study).stream().filter(usage -> usage.block().equals(block)).toList();
    }

    /** The block's own study, and those of the others that import it, directly or not. */
    public static List<OpenStudy> studiesThatSee(Declared block, Collection<Path> studies, Buffers buffers) {
        return Stream.concat(Stream.of(block.file()), studies.stream())
                .distinct()
                .flatMap(file -> OpenStudy.readable(file, buffers).stream())
                .filter(study ->
                        study.file().equals(block.file()) || study.imports().contains(block.file()))
                .toList();
    }

    private static List<Usage> in(OpenStudy study) {
        List<Usage> usages = new ArrayList<>();
        for (Declaration block : study.model().getDeclarations()) {
            usage(block, Literals.DECLARATION__NAME, block).ifPresent(usages::add);
            usage(block, Literals.DECLARATION__PARENT, block.getParent()).ifPresent(usages::add);
            for (Reference reference : EcoreUtil2.getAllContentsOfType(block, Reference.class)) {
                study.target(reference)
                        .flatMap(target -> usage(reference, Literals.REFERENCE__TARGET, target))
                        .ifPresent(usages::add);
            }
            for (Setting setting : EcoreUtil2.getAllContentsOfType(block, Setting.class)) {
                inLabel(study, setting).ifPresent(usages::add);
            }
        }
        usages.sort(Comparator.comparingInt(usage -> usage.range().offset()));
        return usages;
    }

    /** A block's name at the start of a label, as in {@code vary "farm.latitude"}. */
    private static Optional<Usage> inLabel(OpenStudy study, Setting setting) {
        return LabelPaths.of(study, setting)
                .flatMap(paths -> paths.namedBlock(setting.getLabel()))
                .flatMap(named -> study.visibleBlocks().stream()
                        .filter(block -> OpenStudy.placeOf(block).equals(named.place()))
                        .findFirst())
                .map(block -> new Usage(
                        Declared.of(block),
                        new TextRange(
                                Nodes.place(setting, Literals.SETTING__LABEL).offset() + 1,
                                block.getName().length()),
                        OpenStudy.placeOf(block),
                        false));
    }

    private static Optional<Usage> usage(EObject owner, EStructuralFeature feature, Declaration target) {
        if (target == null || target.eIsProxy() || target.getName() == null) {
            return Optional.empty();
        }
        return Optional.of(new Usage(
                Declared.of(target),
                TextRange.of(Nodes.place(owner, feature)),
                OpenStudy.placeOf(target),
                feature == Literals.DECLARATION__NAME));
    }
}
