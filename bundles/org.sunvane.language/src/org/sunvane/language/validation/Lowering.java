package org.sunvane.language.validation;

import static org.sunvane.language.study.StudyPackage.Literals.CALL__FUNCTION;
import static org.sunvane.language.study.StudyPackage.Literals.DECLARATION__NAME;
import static org.sunvane.language.study.StudyPackage.Literals.FORMULA__EXPRESSION;
import static org.sunvane.language.study.StudyPackage.Literals.MEMBER__KEY;
import static org.sunvane.language.study.StudyPackage.Literals.QUANTITY__UNIT;
import static org.sunvane.language.study.StudyPackage.Literals.REFERENCE__TARGET;
import static org.sunvane.language.study.StudyPackage.Literals.SYMBOL__NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sunvane.core.problem.Place;
import org.sunvane.core.settings.Block;
import org.sunvane.core.settings.Body;
import org.sunvane.core.settings.Expression;
import org.sunvane.core.settings.Value;
import org.sunvane.language.Schemas;
import org.sunvane.language.study.Binary;
import org.sunvane.language.study.Call;
import org.sunvane.language.study.Declaration;
import org.sunvane.language.study.Formula;
import org.sunvane.language.study.Literal;
import org.sunvane.language.study.Member;
import org.sunvane.language.study.Negation;
import org.sunvane.language.study.Qualified;
import org.sunvane.language.study.Quantity;
import org.sunvane.language.study.Range;
import org.sunvane.language.study.Reference;
import org.sunvane.language.study.Section;
import org.sunvane.language.study.Setting;
import org.sunvane.language.study.Symbol;
import org.sunvane.language.study.Text;
import org.sunvane.language.syntax.Nodes;

/** Copies a block of the EMF model, which must be free of syntax errors, into core's plain records. */
final class Lowering {
    private final Function<Reference, Optional<Block>> targets;

    /** @param targets gives the checked block that a word names, if it names one */
    Lowering(Function<Reference, Optional<Block>> targets) {
        this.targets = targets;
    }

    /** What the block itself says, without what it inherits. */
    Body body(Declaration block) {
        Optional<Value> head = Optional.of(Schemas.head(block))
                .filter(values -> !values.isEmpty())
                .map(this::values);
        return body(block.getKind(), null, Nodes.place(block, DECLARATION__NAME), head, block.getMembers());
    }

    private Body body(String key, String label, Place place, Optional<Value> head, List<Member> members) {
        List<Body.Entry> entries = new ArrayList<>();
        List<Body> sections = new ArrayList<>();
        for (Member member : members) {
            Place at = Nodes.place(member, MEMBER__KEY);
            if (member instanceof Section section) {
                sections.add(body(section.getKey(), section.getLabel(), at, Optional.empty(), section.getMembers()));
            } else if (member instanceof Setting setting) {
                boolean compared = setting.getOther() != null;
                Optional<String> other = Optional.ofNullable(compared ? setting.getOther() : setting.getLabel());
                entries.add(new Body.Entry(setting.getKey(), other, compared, values(setting.getValues()), at));
            } else {
                var right = ((Formula) member).getExpression();
                Value formula = new Value.Formula(
                        expression(right),
                        Nodes.place(member, FORMULA__EXPRESSION),
                        Nodes.text(member, FORMULA__EXPRESSION));
                entries.add(new Body.Entry(member.getKey(), Optional.empty(), false, formula, at));
            }
        }
        return new Body(key, Optional.ofNullable(label), place, head, entries, sections);
    }

    private Value values(List<? extends org.sunvane.language.study.Value> written) {
        List<Value> values = written.stream().map(this::value).toList();
        if (values.size() == 1) {
            return values.get(0);
        }
        StringBuilder text = new StringBuilder(values.get(0).text());
        for (int i = 1; i < values.size(); i++) {
            // "0,5" must stay as written, so that a decimal comma can be recognised.
            boolean touching = values.get(i).place().offset() == end(values.get(i - 1)) + 1;
            text.append(touching ? "," : ", ").append(values.get(i).text());
        }
        int start = values.get(0).place().offset();
        return new Value.Several(
                values,
                Nodes.place(written.get(0), start, end(values.get(values.size() - 1)) - start),
                text.toString());
    }

    private static int end(Value value) {
        return value.place().offset() + value.place().length();
    }

    private Value value(org.sunvane.language.study.Value value) {
        Place place = Nodes.place(value);
        String text = Nodes.text(value);
        if (value instanceof Quantity quantity) {
            return amount(quantity);
        }
        if (value instanceof Range range) {
            Optional<Value.Amount> step = Optional.ofNullable(range.getStep()).map(Lowering::amount);
            return new Value.Span(amount(range.getFrom()), amount(range.getTo()), step, place, text);
        }
        if (value instanceof Text quoted) {
            return new Value.Text(quoted.getText(), place, text);
        }
        if (value instanceof Reference word) {
            List<Value.Amount> arguments =
                    word.getArguments().stream().map(Lowering::amount).toList();
            return new Value.Word(Nodes.text(word, REFERENCE__TARGET), arguments, targets.apply(word), place, text);
        }
        if (value instanceof Qualified qualified) {
            List<Value.Clause> clauses = qualified.getClauses().stream()
                    .map(clause -> new Value.Clause(clause.getKeyword(), value(clause.getValue()), Nodes.place(clause)))
                    .toList();
            return new Value.Qualified(value(qualified.getValue()), clauses, place, text);
        }
        return new Value.Word(text, List.of(), Optional.empty(), place, text);
    }

    private static Value.Amount amount(Quantity quantity) {
        return new Value.Amount(
                quantity.getNumber(),
                Nodes.text(quantity, QUANTITY__UNIT),
                Nodes.place(quantity, QUANTITY__UNIT),
                Nodes.place(quantity),
                Nodes.text(quantity));
    }

    private static Expression expression(org.sunvane.language.study.Expression written) {
        if (written instanceof Binary binary) {
            return new Expression.Binary(
                    binary.getOperator().charAt(0), expression(binary.getLeft()), expression(binary.getRight()));
        }
        if (written instanceof Negation negation) {
            return new Expression.Negation(expression(negation.getOperand()));
        }
        if (written instanceof Symbol symbol) {
            return new Expression.Symbol(symbol.getName(), Nodes.place(symbol, SYMBOL__NAME));
        }
        if (written instanceof Call call) {
            List<Expression> arguments =
                    call.getArguments().stream().map(Lowering::expression).toList();
            return new Expression.Call(call.getFunction(), arguments, Nodes.place(call, CALL__FUNCTION));
        }
        return new Expression.Constant(((Literal) written).getNumber());
    }
}
