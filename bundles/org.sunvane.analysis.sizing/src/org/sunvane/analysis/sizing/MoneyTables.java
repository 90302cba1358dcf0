package org.sunvane.analysis.sizing;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sunvane.analysis.report.ChartPoints;
import org.sunvane.core.result.Findings;
import org.sunvane.core.result.Table;
import org.sunvane.core.settings.Types;
import org.sunvane.plant.Component;
import org.sunvane.plant.Configuration;
import org.sunvane.plant.economics.CashFlow;
import org.sunvane.plant.economics.Payment;
import org.sunvane.plant.time.Frame;

/** The tables of the winner's money: its costs by part, what to buy, each year's payments, and each month's bill. */
final class MoneyTables {

    /** A line of the bill of materials. */
    private record Item(String name, double quantity, String unit, double price, double cost) {
        static Item lumpSum(String name, double cost) {
            return new Item(name, Double.NaN, "", Double.NaN, cost);
        }
    }

    private final SizingResult result;
    private final WinnerOperation operation;
    private final CashFlow flow;
    private final String currency;

    MoneyTables(SizingResult result, WinnerOperation operation) {
        this.result = result;
        this.operation = operation;
        flow = result.cashFlow(result.winner());
        currency = result.money().currency();
    }

    void addTo(Findings findings) {
        findings.add(costs());
        findings.add(materials());
        findings.add(cashFlow());
        if (result.problem().isOnGrid()) {
            findings.add(bills());
        }
    }

    private Table costs() {
        Table.Builder<Account> table = Table.of("costs", "The winner's costs", Account.of(result, flow))
                .note("Present values over the horizon. A battery's and a generator's life follow from their use.")
                .text("part", Account::name);
        Consumer<Payment.Kind> column =
                kind -> table.number(Types.word(kind), "", 3, row -> row.presentValue(flow, kind))
                        .heading(Words.heading(kind), currency)
                        .hiddenIfZero();
        Stream.of(
                        Payment.Kind.INVESTMENT,
                        Payment.Kind.REPLACEMENT,
                        Payment.Kind.UPKEEP,
                        Payment.Kind.FUEL,
                        Payment.Kind.SALVAGE)
                .forEach(column);
        table.number("total", "", 3, row -> flow.presentValue(row.holds()))
                .heading("Total", currency)
                .number(
                        "life",
                        "years",
                        3,
                        row -> ChartPoints.finite(
                                row.component().map(flow.lives()::get).orElse(Double.NaN)))
                .hiddenIfZero();
        Stream.of(Payment.Kind.SUBSIDY, Payment.Kind.BILL).forEach(column);
        return table.showFirst("part", "investment", "subsidy", "replacement", "upkeep", "fuel", "bill")
                .build();
    }

    private Table materials() {
        Configuration design = result.winner().design();
        List<Item> items = new ArrayList<>();
        for (Component component : Component.values()) {
            if (design.has(component)) {
                double size = design.size(component);
                double price = result.problem().costs().prices().of(component).investment();
                items.add(new Item(Words.name(component), size, component.unit(), price, size * price));
            }
        }
        Stream.of(
                        Item.lumpSum(
                                "fixed cost",
                                flow.sum(payment -> payment.kind() == Payment.Kind.INVESTMENT
                                        && payment.component().isEmpty())),
                        Item.lumpSum("subsidy", flow.sum(payment -> payment.kind() == Payment.Kind.SUBSIDY)))
                .filter(item -> item.cost != 0)
                .forEach(items::add);
        items.add(Item.lumpSum("total", flow.sum(payment -> payment.time() == 0)));
        return Table.of("bill_of_materials", "Bill of materials", items)
                .text("item", Item::name)
                .number("size", "", 4, Item::quantity)
                .text("unit", Item::unit)
                .number("price", "", Item::price)
                .heading("Price for each", currency)
                .number("cost", "", Item::cost)
                .heading("Cost", currency)
                .fileOnlyIf(items.size() == 1)
                .build();
    }

    private Table cashFlow() {
        CashFlow base = result.cashFlow(result.base());
        double[] cumulative = result.returns().cumulative();
        Table.Builder<Integer> table = Table.of("cash_flow", "Cash flow", cumulative.length)
                .note(
                        "Payments in today's money, with income negative; year 0 is the start. The last column discounts what is saved against "
                                + result.baseName() + ", and ends at the NPV.")
                .number("year", "", year -> year);
        for (Payment.Kind kind : Payment.Kind.values()) {
            table.number(
                            Types.word(kind),
                            "",
                            3,
                            year -> flow.sum(payment -> payment.year() == year && payment.kind() == kind))
                    .heading(Words.heading(kind), currency)
                    .hiddenIfZero();
        }
        return table.number("total", "", 3, year -> flow.sum(payment -> payment.year() == year))
                .heading("Total", currency)
                .number("base_case", "", 3, year -> base.sum(payment -> payment.year() == year))
                .heading("Base case", currency)
                .number("cumulative_npv", "", 3, year -> cumulative[year])
                .heading("NPV so far", currency)
                .build();
    }

    private Table bills() {
        Frame frame = result.inputs().frame();
        DateTimeFormatter months = DateTimeFormatter.ofPattern(
                frame.typical() && !result.inputs().isDrawn() ? "MMM" : "uuuu-MM", Locale.ENGLISH);
        return Table.of("bills", "The winner's bill in each month", MonthlyBill.of(result, operation))
                .note("At the first year's prices."
                        + (result.inputs().conditions().grid().orElseThrow().isNetMetered()
                                ? " Net-metered energy is billed in the month that settles it."
                                : ""))
                .text("month", bill -> months.format(bill.start()))
                .number("import", "kWh", 4, bill -> bill.readings().imported())
                .number("export", "kWh", 4, bill -> bill.readings().exported())
                .hiddenIfZero()
                .number("peak", "kW", 4, bill -> bill.readings().peakDemand() / bill.months())
                .heading("Highest import")
                .number("energy_charge", "", 3, bill -> bill.readings().importCost())
                .heading("Energy charge", currency)
                .number("export_credit", "", 3, bill -> 0 - bill.readings().exportRevenue())
                .heading("Export credit", currency)
                .hiddenIfZero()
                .number("demand_charge", "", 3, MonthlyBill::demandCharge)
                .heading("Demand charge", currency)
                .hiddenIfZero()
                .number("fixed_charge", "", 3, MonthlyBill::fixedCharge)
                .heading("Fixed charge", currency)
                .hiddenIfZero()
                .number("bill", "", 3, MonthlyBill::total)
                .heading("Bill", currency)
                .number("base_case", "", 3, MonthlyBill::base)
                .heading("Grid alone", currency)
                .fileOnlyIf(result.inputs().isDrawn())
                .build();
    }
}
