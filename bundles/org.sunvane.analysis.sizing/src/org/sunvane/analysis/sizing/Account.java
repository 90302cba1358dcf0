package org.sunvane.analysis.sizing;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.economics.CashFlow;
import org.sunvane.plant.economics.Payment;

/** The payments that belong to one component, to the grid, or to the whole project. */
record Account(String name, Optional<Component> component, Subject subject, Predicate<Payment> holds) {
    /** Those that the winner has. */
    static List<Account> of(SizingResult result, CashFlow flow) {
        Stream<Account> components = Stream.of(Component.values())
                .filter(result.winner().design()::has)
                .map(one -> new Account(
                        Types.word(one),
                        Optional.of(one),
                        Words.subject(one),
                        payment -> payment.component().equals(Optional.of(one))));
        Stream<Account> others = Stream.of(
                        new Account(
                                "grid", Optional.empty(), Subject.GRID, payment -> payment.kind() == Payment.Kind.BILL),
                        new Account(
                                "project",
                                Optional.empty(),
                                Tone.QUIET,
                                payment -> payment.kind() != Payment.Kind.BILL
                                        && payment.component().isEmpty()))
                .filter(account -> flow.payments().stream().anyMatch(account.holds));
        return Stream.concat(components, others).toList();
    }

    double presentValue(CashFlow flow, Payment.Kind kind) {
        return flow.presentValue(holds.and(payment -> payment.kind() == kind));
    }
}
