package org.sunvane.analysis.sizing;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sunvane.analysis.report.Months;
import org.sunvane.core.result.Axis;
import org.sunvane.core.result.Chart;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Series;
import org.sunvane.core.result.Subject;
import org.sunvane.core.result.Tone;
import org.sunvane.plant.economics.CashFlow;
import org.sunvane.plant.economics.Payment;

/** The charts of the winner's money: where it goes, how it comes back, and the bill. */
final class MoneyCharts {
    private final SizingResult result;
    private final WinnerOperation operation;
    private final CashFlow flow;
    private final String currency;

    MoneyCharts(SizingResult result, WinnerOperation operation) {
        this.result = result;
        this.operation = operation;
        flow = result.cashFlow(result.winner());
        currency = result.money().currency();
    }

    void addTo(Findings findings) {
        if (!flow.payments().isEmpty()) {
            findings.add(costs());
        }
        if (result.hasOwnBaseCase() && !result.isBaseCase(result.winner().design())) {
            findings.add(cumulative());
        }
        if (result.problem().isOnGrid()) {
            findings.add(bills());
        }
    }

    /** A component has the colour here that it has in the charts of energy. */
    private Chart costs() {
        List<Payment.Kind> kinds = Stream.of(Payment.Kind.values())
                .filter(kind -> flow.payments().stream().anyMatch(payment -> payment.kind() == kind))
                .toList();
        List<Chart.Values> series = Account.of(result, flow).stream()
                .map(account -> new Chart.Values(
                        account.component().map(Words::name).orElse(account.name()),
                        kinds.stream()
                                .mapToDouble(kind -> account.presentValue(flow, kind))
                                .toArray(),
                        account.subject()))
                .toList();
        return new Chart.Categories(
                "Where the money goes",
                "Present values over the horizon.",
                Chart.Categories.Layout.STACKED,
                kinds.stream().map(Words::heading).toList(),
                Axis.linear("Net present cost", currency),
                series);
    }

    private Chart cumulative() {
        double[] years = IntStream.rangeClosed(0, flow.discounting().horizon())
                .asDoubleStream()
                .toArray();
        Function<CashFlow, double[]> paid = one -> DoubleStream.of(years)
                .map(year -> one.presentValue(payment -> payment.year() <= year))
                .toArray();
        List<Series> series = new ArrayList<>();
        series.add(Series.dashed(result.baseName(), years, paid.apply(result.cashFlow(result.base())))
                .in(result.problem().isOnGrid() ? Subject.GRID : Tone.FUEL));
        result.existing()
                .filter(existing -> existing.isExtendedBy(result.winner().design()))
                .ifPresent(existing -> series.add(
                        Series.dashed("the existing plant", years, paid.apply(result.cashFlow(existing.alone())))));
        series.add(Series.line("the plant", years, paid.apply(flow)).in(Tone.REFERENCE));
        return new Chart.Xy(
                "Cumulative cash flow against the base case",
                "All payments so far, discounted. The plant has paid back where its line falls below the base case's, and the gap at the end is its NPV.",
                Axis.linear("Year", ""),
                Axis.linear("Paid so far", currency),
                series);
    }

    private Chart bills() {
        Map<Month, List<MonthlyBill>> byMonth = MonthlyBill.of(result, operation).stream()
                .collect(Collectors.groupingBy(bill -> bill.start().getMonth(), TreeMap::new, Collectors.toList()));
        int years = result.inputs().conditions().yearCount();
        Function<ToDoubleFunction<MonthlyBill>, double[]> mean = amount -> byMonth.values().stream()
                .mapToDouble(bills -> bills.stream().mapToDouble(amount).sum() / years)
                .toArray();
        List<Chart.Values> series = List.of(
                new Chart.Values("the grid alone", mean.apply(MonthlyBill::base), Subject.GRID),
                new Chart.Values("with the plant", mean.apply(MonthlyBill::total), Tone.REFERENCE));
        return new Chart.Categories(
                "The bill by month",
                "All charges, less what exports earn, at the first year's prices.",
                Chart.Categories.Layout.BARS,
                byMonth.keySet().stream().map(Months::shortName).toList(),
                Axis.linear("Bill", currency),
                result.isBaseCase(result.winner().design()) ? series.subList(0, 1) : series);
    }
}
