package org.sunvane.analysis.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sunvane.core.problem.Fix;
import org.sunvane.core.problem.Names;
import org.sunvane.core.problem.Problem;
import org.sunvane.core.problem.ProblemException;
import org.sunvane.core.settings.Expression;
import org.sunvane.core.settings.Form;
import org.sunvane.optim.regression.Operator;
import org.sunvane.radiation.model.Coefficient;
import org.sunvane.radiation.model.Operation;
import org.sunvane.radiation.model.Predictor;
import org.sunvane.radiation.model.Term;

/**
 * The right side of a radiation formula. A name that is not a variable is a coefficient.
 *
 * @param coefficients each where it first stands
 */
record RadiationFormula(Expression expression, List<Expression.Symbol> coefficients, List<Problem> warnings) {
    private static final List<Predictor> VARIABLES = Stream.of(Predictor.values())
            .filter(one -> one != Predictor.ROOT_RANGE)
            .toList();

    /** Names of records, which would otherwise be fitted as coefficients with no word said. */
    private static final Map<String, String> ALIASES = Map.of(
            "sunshine", "N", "S", "s", "S0", "N0", "H0", "G0", "Ra", "G0", "latitude", "lat", "altitude", "elevation");

    private static final Set<String> MEASURED = Set.of("G", "K", "radiation", "clearness");

    /** @throws ProblemException for the first mistake */
    static RadiationFormula read(Expression expression) {
        Map<String, Expression.Symbol> named = new LinkedHashMap<>();
        FormulaReader.read(expression, new Terms(symbol -> {
            named.putIfAbsent(symbol.name(), symbol);
            return Coefficient.named(symbol.name());
        }));
        List<Expression.Symbol> found = List.copyOf(named.values());
        if (found.size() > FormulaReader.MAX_COEFFICIENTS) {
            throw FormulaReader.tooLarge(
                    found.size() + " coefficients, and the limit is " + FormulaReader.MAX_COEFFICIENTS);
        }
        Stream<Problem> notation = binaries(expression).flatMap(binary -> faoNotation(binary).stream());
        return new RadiationFormula(
                expression,
                found,
                Stream.concat(found.stream().flatMap(symbol -> misspeltVariable(symbol).stream()), notation)
                        .toList());
    }

    /** The variables and functions, for completion, hover and the manual. */
    static List<Form.Word> words() {
        return Stream.concat(
                        VARIABLES.stream()
                                .map(one -> new Form.Word(
                                        one.symbol(),
                                        one.meaning() + (one.unit().isEmpty() ? "." : " [" + one.unit() + "]."))),
                        FormulaReader.words().stream())
                .toList();
    }

    /** With the given coefficient for each name. */
    Term term(Function<String, Coefficient> named) {
        return FormulaReader.read(expression, new Terms(symbol -> named.apply(symbol.name())));
    }

    private static Stream<Expression.Binary> binaries(Expression expression) {
        if (expression instanceof Expression.Binary binary) {
            return Stream.concat(Stream.of(binary), Stream.concat(binaries(binary.left()), binaries(binary.right())));
        }
        if (expression instanceof Expression.Call call) {
            return call.arguments().stream().flatMap(RadiationFormula::binaries);
        }
        return expression instanceof Expression.Negation negation ? binaries(negation.operand()) : Stream.empty();
    }

    /** FAO-56 writes relative sunshine as n/N, which would here be a coefficient over the hours of sunshine. */
    private static Optional<Problem> faoNotation(Expression.Binary quotient) {
        Expression above = quotient.left() instanceof Expression.Binary product && product.operator() == '*'
                ? product.right()
                : quotient.left();
        if (quotient.operator() == '/'
                && above instanceof Expression.Symbol top
                && top.name().equals("n")
                && quotient.right() instanceof Expression.Symbol below
                && Set.of("N", "N0").contains(below.name())) {
            return Optional.of(
                    Problem.warning(
                            ModelCodes.DOUBTFUL_COEFFICIENT,
                            top.place(),
                            "'n' is not a variable, so it will be fitted as a coefficient. For relative sunshine write s, or N / N0."));
        }
        return Optional.empty();
    }

    private static Optional<Problem> misspeltVariable(Expression.Symbol symbol) {
        String name = symbol.name();
        List<String> known = Stream.concat(VARIABLES.stream().map(Predictor::symbol), Stream.of("pi"))
                .toList();
        return Optional.ofNullable(ALIASES.get(name))
                .or(() -> known.stream()
                        .filter(one -> name.length() > 1 && one.equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> name.length() > 3 ? Names.nearest(name, known) : Optional.empty())
                .map(meant -> Problem.warning(
                                ModelCodes.DOUBTFUL_COEFFICIENT,
                                symbol.place(),
                                "'" + name
                                        + "' is not a variable, so it will be fitted as a coefficient. Did you mean '"
                                        + meant + "'?")
                        .with(Fix.replaceWith(meant)));
    }

    private record Terms(Function<Expression.Symbol, Coefficient> coefficients) implements FormulaReader.Meaning<Term> {
        @Override
        public Term constant(double value) {
            return Term.of(value);
        }

        @Override
        public Term symbol(Expression.Symbol symbol) {
            if (MEASURED.contains(symbol.name())) {
                String message = "'" + symbol.name()
                        + "' is what a model predicts, so it cannot stand on the right. If it is a coefficient, rename it.";
                throw Problem.error(ModelCodes.CIRCULAR_FORMULA, symbol.place(), message)
                        .stop();
            }
            for (Predictor variable : VARIABLES) {
                if (variable.symbol().equals(symbol.name())) {
                    return variable;
                }
            }
            return coefficients.apply(symbol);
        }

        /** The root of dT is averaged as a root, so that a user's Hargreaves-Samani fits like the built-in one. */
        @Override
        public Term applied(Operator operator, List<Term> operands) {
            Term term = new Term.Applied(Operation.valueOf(operator.name()), operands);
            return term.equals(Operation.SQRT.of(Predictor.RANGE)) || term.equals(Predictor.RANGE.pow(0.5))
                    ? Predictor.ROOT_RANGE
                    : term;
        }
    }
}
