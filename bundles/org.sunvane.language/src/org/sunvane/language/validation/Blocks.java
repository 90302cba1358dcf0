package org.sunvane.language.validation;

import static org.sunvane.language.study.StudyPackage.Literals.DECLARATION__KIND;
import static org.sunvane.language.study.StudyPackage.Literals.DECLARATION__PARENT;
import static org.sunvane.language.study.StudyPackage.Literals.REFERENCE__TARGET;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Place;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.service.BlockKind;
import org.sunvane.core.service.Catalog;
import org.sunvane.core.settings.Binder;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Body;
import org.sunvane.core.settings.Codes;
import org.sunvane.core.settings.Reading;
import org.sunvane.core.settings.Schema;
import org.sunvane.language.Schemas;
import org.sunvane.language.StudyCodes;
import org.sunvane.language.StudyLimits;
import org.sunvane.language.scoping.Imports;
import org.sunvane.language.scoping.StudyScopeProvider;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Reference;
import org.sunvane.language.syntax.Nodes;
import org.sunvane.language.syntax.Recovery;

/** Turns declarations into checked blocks, each once, following what they extend and name. For one check. */
final class Blocks {
    private final Catalog catalog;
    private final Schemas schemas;
    private final StudyScopeProvider scopes;
    private final Consumer<Problem> sink;
    private final Lowering lowering = new Lowering(this::target);
    private final Map<Declaration, Optional<Block>> checked = new HashMap<>();
    private final Map<EObject, List<Reading.Declared>> visible = new HashMap<>();
    private final List<Declaration> path = new ArrayList<>();
    /** Words that name a faulty block. That block has its own error, so one more at the word would be noise. */
    private final Set<Place> explained = new HashSet<>();

    private final List<Recovery> recoveries;
    private final Binder binder;
    private final Set<Problem> reported = new HashSet<>();
    /** Problems at inherited settings, with the blocks in which they arose. */
    private final Map<Problem, List<String>> inheritedIn = new LinkedHashMap<>();

    /** @param recoveries what syntax errors have taken out of the studies */
    Blocks(Catalog catalog, StudyScopeProvider scopes, List<Recovery> recoveries, Consumer<Problem> sink) {
        this.recoveries = recoveries;
        binder = new Binder(catalog, List.of(), sink);
        this.catalog = catalog;
        this.schemas = new Schemas(catalog);
        this.scopes = scopes;
        this.sink = sink;
    }

    /** The block, or nothing if it, or one that it needs, has an error. */
    Optional<Block> check(Declaration declaration) {
        if (!checked.containsKey(declaration)) {
            path.add(declaration);
            checked.put(declaration, bind(declaration));
            path.remove(path.size() - 1);
        }
        return checked.get(declaration);
    }

    /** The problems at inherited settings that arise only in the extending blocks, which they name. For after the last check. */
    List<Problem> inheritedProblems() {
        return inheritedIn.entrySet().stream()
                .filter(entry -> !reported.contains(entry.getKey()))
                .map(entry -> withInheritanceRemedy(entry.getKey()).within(Names.and(entry.getValue())))
                .toList();
    }

    /** To remove the setting would change the block that has it, in which it is right. */
    private static Problem withInheritanceRemedy(Problem problem) {
        return new Problem(
                problem.severity(),
                problem.code(),
                problem.message() + " This setting is inherited: to do without it, extend a block that lacks it.",
                problem.place(),
                problem.fixes());
    }

    private Optional<Block> bind(Declaration declaration) {
        Optional<Schema> schema = schemas.schemaAt(declaration);
        if (schema.isEmpty()) {
            List<String> kinds =
                    catalog.all(BlockKind.class).stream().map(BlockKind::name).toList();
            String opening = "'" + declaration.getKind() + "' is not a kind of block.";
            sink.accept(Names.unknown(
                    StudyCodes.UNKNOWN_BLOCK,
                    Nodes.place(declaration, DECLARATION__KIND),
                    opening,
                    declaration.getKind(),
                    kinds));
            return Optional.empty();
        }
        List<Declaration> lineage = Schemas.lineage(declaration);
        if (!isComplete(lineage)) {
            return Optional.empty();
        }
        List<Body> bodies = lineage.stream().map(lowering::body).toList();
        Body body = bodies.get(bodies.size() - 1);
        for (int i = bodies.size() - 2; i >= 0; i--) {
            body = bodies.get(i).extending(body);
        }
        Predicate<Place> inherited = place -> bodies.stream().skip(1).anyMatch(parent -> parent.holds(place));
        Binder own = binder.forBlock(declared(declaration), problem -> report(problem, declaration, inherited));
        if (lineage.stream().anyMatch(this::hasSyntaxError)) {
            own.checkPart(schema.get(), body);
            return Optional.empty();
        }
        Place place = body.place();
        return own.bind(schema.get(), body)
                .map(settings ->
                        new Block(declaration.getKind(), declaration.getName(), place, settings.inheriting(inherited)));
    }

    private void report(Problem problem, Declaration block, Predicate<Place> inherited) {
        if (explained.contains(problem.place())) {
            return;
        }
        if (inherited.test(problem.place())) {
            inheritedIn.computeIfAbsent(problem, any -> new ArrayList<>()).add(block.getKind() + " " + block.getName());
        } else {
            reported.add(problem);
            sink.accept(problem);
        }
    }

    private boolean hasSyntaxError(Declaration block) {
        return recoveries.stream()
                .flatMap(recovery -> recovery.skipped().stream())
                .anyMatch(skipped -> Nodes.place(block).contains(skipped));
    }

    /** Whether a name that leads nowhere may be that of a block which a syntax error has taken out. */
    private boolean mayBeSkipped(EObject element, EReference reference) {
        return recoveries.stream().anyMatch(recovery -> recovery.names().contains(Nodes.text(element, reference)));
    }

    /** Whether the last of a lineage extends nothing. If it does, the first block that is at fault says why. */
    private boolean isComplete(List<Declaration> lineage) {
        Declaration block = lineage.get(0);
        Declaration beyond = lineage.get(lineage.size() - 1).getParent();
        Place place = Nodes.place(block, DECLARATION__PARENT);
        if (beyond == block) {
            String message =
                    "These blocks extend each other in a circle: " + cycle(lineage) + ". Remove one 'extends'.";
            sink.accept(Problem.error(StudyCodes.EXTENDS_CYCLE, place, message));
        } else if (beyond != null && beyond.eIsProxy() && lineage.size() == 1) {
            if (!mayBeSkipped(block, DECLARATION__PARENT)) {
                sink.accept(unknownParent(block, place));
            }
        } else if (beyond != null && !beyond.eIsProxy() && !lineage.contains(beyond)) {
            sink.accept(tooLong(place));
        }
        return beyond == null && (lineage.size() == 1 || isUnambiguous(block, DECLARATION__PARENT));
    }

    private Problem unknownParent(Declaration block, Place place) {
        String written = Nodes.text(block, DECLARATION__PARENT);
        List<String> known = declared(block).stream()
                .filter(other ->
                        other.kind().equals(block.getKind()) && !other.name().equals(block.getName()))
                .map(Reading.Declared::name)
                .toList();
        Optional<Reading.Declared> other = declared(block).stream()
                .filter(one -> one.name().equals(written))
                .findFirst();
        String opening = other.map(
                        one -> "A " + block.getKind() + " block cannot extend " + one.kind() + " '" + written + "'.")
                .orElse("There is no " + block.getKind() + " block called '" + written + "' to extend.");
        String remedy = known.isEmpty() ? " Declare or import one of its own kind." : "";
        return Names.unknown(
                other.isPresent() ? Codes.WRONG_KIND : Codes.UNKNOWN_NAME, place, opening + remedy, written, known);
    }

    private Optional<Block> target(Reference word) {
        Declaration target = word.getTarget();
        if (target.eIsProxy()) {
            if (mayBeSkipped(word, REFERENCE__TARGET)) {
                explained.add(Nodes.place(word));
            }
            return Optional.empty();
        }
        Place place = Nodes.place(word);
        Optional<Block> block = Optional.empty();
        if (path.contains(target)) {
            String message = "These blocks need each other's results: "
                    + cycle(path.subList(path.indexOf(target), path.size())) + ". Remove one of the references.";
            sink.accept(Problem.error(StudyCodes.REFERENCE_CYCLE, place, message));
        } else if (path.size() >= StudyLimits.CHAIN) {
            sink.accept(tooLong(place));
        } else if (isUnambiguous(word, REFERENCE__TARGET)) {
            block = check(target);
        }
        if (block.isEmpty()) {
            explained.add(place);
        }
        return block;
    }

    /** Whether a name has one meaning. Two blocks of one kind in one file already have an error of their own. */
    private boolean isUnambiguous(EObject element, EReference reference) {
        String name = Nodes.text(element, reference);
        List<String> meanings = scopes.meanings(element, reference, name).stream()
                .map(block -> "the " + block.getKind() + " block in "
                        + Nodes.place(block).file().getFileName())
                .distinct()
                .toList();
        if (meanings.size() > 1) {
            String message = "'" + name + "' could mean " + Names.or(meanings) + ". Rename one.";
            sink.accept(Problem.error(StudyCodes.AMBIGUOUS_NAME, Nodes.place(element, reference), message));
        }
        return meanings.size() <= 1;
    }

    private List<Reading.Declared> declared(Declaration block) {
        return visible.computeIfAbsent(
                block.eContainer(),
                study -> Imports.visible(study).stream()
                        .map(one -> new Reading.Declared(one.getKind(), one.getName()))
                        .toList());
    }

    private static Problem tooLong(Place place) {
        String message =
                "At most " + StudyLimits.CHAIN + " blocks may extend or name each other in a row. Shorten the chain.";
        return Problem.error(StudyCodes.STUDY_LIMIT, place, message);
    }

    private static String cycle(List<Declaration> blocks) {
        return blocks.stream().map(Declaration::getName).collect(Collectors.joining(" -> ")) + " -> "
                + blocks.get(0).getName();
    }
}
