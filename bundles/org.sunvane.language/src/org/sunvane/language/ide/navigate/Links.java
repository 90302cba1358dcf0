package org.sunvane.language.ide.navigate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.sunvane.core.problem.Place;
import org.sunvane.language.ide.OpenStudy;
import org.sunvane.language.lookup.DataLookup;
import org.sunvane.language.study.Import;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.text.TextRange;

/** Leads from a name to its block, from an import to its study, and from a path to its data files. */
public final class Links {
    /** A glob may name thousands. */
    private static final int MAX_FILES = 20;

    private Links() {}

    public static List<Link> at(OpenStudy study, int offset) {
        return Usages.at(study, offset)
                .map(usage -> List.of(new Link(usage.range(), usage.declaration())))
                .or(() -> study.elementAt(offset)
                        .map(element -> files(study, element).stream()
                                .limit(MAX_FILES)
                                .map(file -> new Link(TextRange.of(Nodes.place(element)), Place.of(file)))
                                .toList()))
                .orElse(List.of());
    }

    private static List<Path> files(OpenStudy study, EObject element) {
        if (element instanceof Import imported && imported.getImportURI() != null) {
            return study.resolve(imported.getImportURI()).filter(Files::isRegularFile).stream()
                    .toList();
        }
        if (element instanceof Text text && study.isPath(text)) {
            return DataLookup.files(study.catalog(), text);
        }
        return List.of();
    }
}
