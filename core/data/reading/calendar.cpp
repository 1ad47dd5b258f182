#include "core/data/reading/calendar.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace epifront::reading {
namespace {

using Form = Stamp::Form;
using Order = Stamp::Order;
using WrittenDates = std::vector<WrittenDate>;

constexpr std::array<std::pair<Order, const char*>, 3> dateOrders{
    {{Order::Dmy, "dmy"}, {Order::Mdy, "mdy"}, {Order::Ymd, "ymd"}}};

Failure noSuchDate(const WrittenDate& date, const Decisions& decisions) {
    return failAt(decisions.at(date.line), "\"%1\" is no date in the form that the rest of its column has.",
                  date.text);
}

struct OrderReading {
    Order order;
    std::string name;
    std::vector<Date> dates;            // of the stamps that depend on the order
    const WrittenDate* unfit = nullptr; // the first that the calendar lacks
    std::size_t unfitCount = 0;
    double regularity = 0; // the share of steps that are a day, a week, or a month from the 1st to the 1st
    int span = 0;
};

OrderReading readInOrder(const WrittenDates& written, Order order, const char* name) {
    OrderReading reading{order, name};
    std::vector<Date> all;
    for (const WrittenDate& date : written) {
        if (date.stamp.form != Form::Day && date.stamp.form != Form::Yearless)
            continue;
        const auto day = dayOf(date.stamp, order);
        if (day)
            all.push_back(*day);
        if (date.stamp.order != Order::Unknown)
            continue;
        if (day)
            reading.dates.push_back(*day);
        else if (reading.unfitCount++ == 0)
            reading.unfit = &date;
    }
    std::sort(all.begin(), all.end());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    for (std::size_t i = 1; i < all.size(); ++i) {
        const int step = all[i] - all[i - 1];
        if (step == 1 || step == 7 || (step <= 31 && all[i].civil().day == 1 && all[i - 1].civil().day == 1))
            reading.regularity += 1.0 / static_cast<double>(std::max<std::size_t>(all.size() - 1, 4));
    }
    reading.span = all.empty() ? 0 : all.back() - all.front();
    return reading;
}

Question orderQuestion(const WrittenDates& written, const std::vector<OrderReading>& readings) {
    const auto differs = [&](const WrittenDate& date) {
        return dayOf(date.stamp, readings[0].order) != dayOf(date.stamp, readings[1].order);
    };
    const WrittenDate& example = *std::find_if(written.begin(), written.end(), differs);
    const auto readAs = [&](const OrderReading& reading) {
        return dayOf(example.stamp, reading.order).value_or(Date()).iso();
    };
    Question question{"date-order", message("The date \"%1\" can be %2 (%3) or %4 (%5), and the whole column "
                                            "fits both. Choose the date order.",
                                            example.text, readAs(readings[0]), readings[0].name,
                                            readAs(readings[1]), readings[1].name)};
    for (const OrderReading& reading : readings)
        question.answers.push_back(
            {reading.name, reading.order == Order::Dmy   ? message("Day first: %1", readAs(reading))
                           : reading.order == Order::Mdy ? message("Month first: %1", readAs(reading))
                                                         : message("Year first: %1", readAs(reading))});
    return question;
}

Result<Order> settleOrder(const WrittenDates& written, Decisions& decisions) {
    const auto dependsOnOrder = [](const WrittenDate& date) {
        return (date.stamp.form == Form::Day || date.stamp.form == Form::Yearless) &&
               date.stamp.order == Order::Unknown;
    };
    if (std::none_of(written.begin(), written.end(), dependsOnOrder))
        return Order::Ymd;
    std::vector<OrderReading> readings;
    readings.reserve(dateOrders.size());
    for (const auto& [order, name] : dateOrders)
        readings.push_back(readInOrder(written, order, name));

    // A reading that fails on one date of a daily run points to a slip in that date, not to another order.
    const auto merit = [](const OrderReading& r) {
        return r.regularity * (r.unfitCount <= 1 && r.dates.size() >= 4 * r.unfitCount ? 1 : 0) -
               static_cast<double>(r.unfitCount) * 0.01;
    };
    std::stable_sort(readings.begin(), readings.end(),
                     [&](const auto& a, const auto& b) { return merit(a) > merit(b); });
    const OrderReading best = readings.front();
    const auto isRuledOut = [&](const OrderReading& other) {
        return other.order != best.order &&
               (other.unfit || other.dates == best.dates ||
                (best.regularity >= 0.5 && other.regularity < best.regularity / 2) ||
                (other.order == Order::Ymd && other.span > 4 * best.span + 365));
    };
    std::erase_if(readings, isRuledOut);
    if (readings.size() > 1 && !best.unfit && !decisions.given("date-order"))
        EPIFRONT_CHECK(decisions.ask(orderQuestion(written, readings)));
    EPIFRONT_TRY(const std::string name, decisions.choose("date-order", best.name, {"dmy", "mdy", "ymd"}));
    return std::find_if(dateOrders.begin(), dateOrders.end(),
                        [&](const auto& order) { return order.second == name; })
        ->first;
}

// True for weeks from Sunday to Saturday.
Result<bool> settleWeekSystem(const WrittenDates& written, Senses heading, Decisions& decisions) {
    bool saysEpi = heading.has(Sense::EpiWeek);
    bool saysIso = heading.has(Sense::IsoWeek);
    bool fitsEpi = true;
    bool fitsIso = true;
    const WrittenDate* apart = nullptr; // a week that the systems put six days apart, not one
    for (const WrittenDate& date : written) {
        if (date.stamp.form != Form::Week)
            continue;
        const auto iso = endOfWeek(date.stamp.parts[0], date.stamp.parts[1], false);
        const auto epi = endOfWeek(date.stamp.parts[0], date.stamp.parts[1], true);
        fitsIso = fitsIso && iso;
        fitsEpi = fitsEpi && epi;
        saysEpi = saysEpi || date.stamp.epi;
        saysIso = saysIso || (date.stamp.iso && !heading.has(Sense::EpiWeek));
        if (iso && epi && *iso - *epi != 1 && !apart)
            apart = &date;
    }
    if (fitsIso && fitsEpi && saysIso == saysEpi && apart) {
        const auto end = [&](bool epi) {
            return endOfWeek(apart->stamp.parts[0], apart->stamp.parts[1], epi).value_or(Date()).iso();
        };
        EPIFRONT_CHECK(decisions.ask({"week-system",
                                      message("The week \"%1\" ends on %2 as an ISO week (iso), but on %3 as "
                                              "an epidemiological week (epi). Choose the week system.",
                                              apart->text, end(false), end(true)),
                                      {{"iso", message("ISO weeks, Monday to Sunday")},
                                       {"epi", message("Epidemiological weeks, Sunday to Saturday")}}}));
    }
    const bool epi = fitsIso != fitsEpi ? fitsEpi : saysEpi && !saysIso;
    EPIFRONT_TRY(const std::string system,
                 decisions.choose("week-system", epi ? "epi" : "iso", {"iso", "epi"}));
    decisions.notes.push_back(
        system == "epi" ? message("Weeks were read as epidemiological weeks, each dated by its Saturday.")
                        : message("Weeks were read as ISO weeks, each dated by its Sunday."));
    if (fitsIso && fitsEpi && saysIso == saysEpi && !decisions.given("week-system"))
        decisions.guesses.push_back({"week-system",
                                     message("The file does not say on which day its weeks start. If on "
                                             "Sunday, each date is a day late."),
                                     {{"epi", message("Epidemiological weeks, Sunday to Saturday")}}});
    return system == "epi";
}

bool mayBeYearAndPeriod(const std::array<int, 3>& number) {
    return number[0] > 150'000 && number[0] < 220'000 && number[0] % 100 <= 53;
}

// Six digits are a day, as 200315 or 150320, if the days then follow each other.
Result<> settleSixDigits(WrittenDates& written, Senses heading, Decisions& decisions) {
    if (heading.has({Sense::Week, Sense::EpiWeek}))
        return {};
    WrittenDates days;
    bool periodsFit = true;
    for (const WrittenDate& date : written) {
        const int n = date.stamp.parts[0];
        if (date.stamp.form != Form::Number || date.text.size() != 6 || n < 0)
            return {};
        periodsFit = periodsFit && mayBeYearAndPeriod(date.stamp.parts);
        days.emplace_back(date).stamp = {
            Form::Day, {n / 10'000, n / 100 % 100, n % 100}, Order::Unknown, true};
    }
    if (std::none_of(dateOrders.begin(), dateOrders.end(), [&](const auto& order) {
            const OrderReading reading = readInOrder(days, order.first, order.second);
            return !reading.unfit && reading.regularity >= 0.5;
        }))
        return {};
    EPIFRONT_TRY(const std::string meaning,
                 !periodsFit
                     ? Result<std::string>("days")
                     : decisions.ask({"six-digits",
                                      message("\"%1\" can be a day with a year of two digits, or a year and "
                                              "its week or month. Choose which.",
                                              written.front().text),
                                      {{"days", message("Days")}, {"periods", message("Weeks or months")}}}));
    if (meaning == "days")
        written = std::move(days);
    return {};
}

// Spreadsheets show November 2020 as Nov-20. That is no day if the column then runs from month to month over
// the turn of a year.
void settleShortMonths(WrittenDates& written) {
    WrittenDates months;
    std::set<int> serials;
    for (const WrittenDate& date : written) {
        if (date.stamp.form != Form::Yearless || date.stamp.order != Order::Dmy ||
            (date.text[0] >= '0' && date.text[0] <= '9') || date.stamp.parts[0] > 99)
            return;
        const int year = date.stamp.parts[0] + (date.stamp.parts[0] < 50 ? 2000 : 1900);
        months.emplace_back(date).stamp = {Form::Period, {year, date.stamp.parts[1]}};
        serials.insert(12 * year + date.stamp.parts[1]);
    }
    if (serials.size() >= 3 && *serials.rbegin() - *serials.begin() + 1 == std::ssize(serials) &&
        (*serials.begin() - 1) / 12 != (*serials.rbegin() - 1) / 12)
        written = std::move(months);
}

// Gives plain numbers and year-and-number pairs the form that the column as a whole has.
void settleForms(WrittenDates& written, Senses heading) {
    const auto every = [&](Form form, const auto& holds) {
        return std::all_of(written.begin(), written.end(), [&](const WrittenDate& d) {
            return d.stamp.form != form || holds(d.stamp.parts);
        });
    };
    const bool serials = every(Form::Number, [](const auto& n) { return n[0] >= 20'000 && n[0] < 80'000; });
    const bool packed = every(Form::Number, mayBeYearAndPeriod);
    const bool years = every(Form::Number, [](const auto& n) { return n[0] >= 1500 && n[0] <= 2200; }) &&
                       !heading.has({Sense::Day, Sense::Week});
    for (WrittenDate& date : written) {
        const int number = date.stamp.parts[0];
        if (date.stamp.form != Form::Number)
            continue;
        if (const CivilDate day = dateOfSerial(number).value_or(Date()).civil(); serials)
            date.stamp = {Form::Day, {day.year, day.month, day.day}, Order::Ymd};
        else if (packed)
            date.stamp = {Form::Period, {number / 100, number % 100}};
        else if (years)
            date.stamp = {Form::Day, {number, 12, 31}, Order::Ymd};
        else if (heading.has(Sense::Week))
            date.stamp = {Form::Week, {0, number}};
    }
    if (heading.has({Sense::Week, Sense::EpiWeek}) ||
        !every(Form::Period, [](const auto& n) { return n[1] <= 12; }))
        for (WrittenDate& date : written)
            if (date.stamp.form == Form::Period)
                date.stamp.form = Form::Week;
}

// Years are counted on from that of the first row, by the turns of the year in the order of the file.
Result<> supplyYears(WrittenDates& written, Order order, Decisions& decisions) {
    const auto lacksYear = [](const WrittenDate& date) {
        return date.stamp.form == Form::Yearless ||
               (date.stamp.form == Form::Week && date.stamp.parts[0] == 0);
    };
    const auto first = std::find_if(written.begin(), written.end(), lacksYear);
    if (first == written.end())
        return {};
    if (first->stamp.form == Form::Week && !decisions.given("year")) {
        EPIFRONT_CHECK(decisions.choose("year", ""));
        int lap = 0; // weeks in the years before
        int before = 0;
        for (WrittenDate& date : written) {
            if (!lacksYear(date) || date.stamp.form != Form::Week)
                continue;
            const int week = date.stamp.parts[1];
            lap += before >= 52 && before <= 53 && week == 1   ? before
                   : before == 1 && (week == 52 || week == 53) ? -week
                                                               : 0;
            before = week;
            date.stamp = {Form::Number, {7 * (lap + week)}};
        }
        return {};
    }
    EPIFRONT_TRY(
        const std::string text,
        decisions.ask({"year", message("Dates such as \"%1\" have no year. Give the year of the first one.",
                                       first->text)},
                      first->line));
    const double given = parseNumber(text).value_or(0);
    if (given < 1500 || given > 2200 || given != std::floor(given))
        return fail("\"%1\" is not a year from 1500 to 2200.", text);
    int year = static_cast<int>(given);
    std::optional<int> before;
    for (WrittenDate& date : written) {
        if (!lacksYear(date))
            continue;
        Stamp& stamp = date.stamp;
        const auto day = stamp.form == Form::Week ? Date{7 * stamp.parts[1]} : dayOf(stamp, order);
        if (!day)
            return noSuchDate(date, decisions);
        const int step = day->serial - before.value_or(day->serial);
        year += step < -300 ? 1 : step > 300 ? -1 : 0;
        before = day->serial;
        if (stamp.form == Form::Week)
            stamp.parts[0] = year;
        else
            stamp = {Form::Day, {year, day->civil().month, day->civil().day}, Order::Ymd};
    }
    return {};
}

// The date of day number 0.
Result<Date> settleOrigin(const WrittenDates& written, Decisions& decisions) {
    int least = written.front().stamp.parts[0];
    for (const WrittenDate& date : written) {
        if (date.stamp.form != Form::Number || std::abs(date.stamp.parts[0]) > 100'000)
            return noSuchDate(*std::find_if(written.begin(), written.end(),
                                            [](const auto& d) { return d.stamp.form == Form::Number; }),
                              decisions);
        least = std::min(least, date.stamp.parts[0]);
    }
    EPIFRONT_TRY(const std::string text, decisions.choose("first-day", "2000-01-01"));
    const auto first = Date::fromIso(text);
    if (!first || first->civil().year < 1000 || first->civil().year > 9000)
        return fail("The first day must be a date such as 2020-03-01, not \"%1\".", text);
    if (!decisions.given("first-day"))
        decisions.notes.push_back(
            message("The rows are numbered, not dated. The first was put on %1.", text));
    return *first - least;
}

} // namespace

Result<std::vector<Date>> settleDates(std::vector<WrittenDate> written, Senses heading,
                                      Decisions& decisions) {
    const auto any = [&](Form form) {
        return std::any_of(written.begin(), written.end(),
                           [&](const WrittenDate& date) { return date.stamp.form == form; });
    };
    EPIFRONT_CHECK(settleSixDigits(written, heading, decisions));
    settleShortMonths(written);
    settleForms(written, heading);
    EPIFRONT_TRY(const Order order, settleOrder(written, decisions));
    EPIFRONT_CHECK(supplyYears(written, order, decisions));
    EPIFRONT_TRY(const bool epi, any(Form::Week) ? settleWeekSystem(written, heading, decisions) : false);
    EPIFRONT_TRY(const Date origin, any(Form::Number) ? settleOrigin(written, decisions) : Date());

    std::vector<Date> dates;
    for (const WrittenDate& date : written) {
        const std::array<int, 3>& parts = date.stamp.parts;
        std::optional<Date> day;
        if (date.stamp.form == Form::Week)
            day = endOfWeek(parts[0], parts[1], epi);
        else if (date.stamp.form == Form::Number)
            day = origin + parts[0];
        else if (date.stamp.form == Form::Day)
            day = dayOf(date.stamp, order);
        else if (parts[1] >= 1)
            day = Date::fromCivil(parts[0] + parts[1] / 12, parts[1] % 12 + 1, 1).value_or(Date()) - 1;
        if (!day)
            return noSuchDate(date, decisions);
        dates.push_back(*day);
    }
    if (any(Form::Period))
        decisions.notes.push_back(message("The rows are months, each dated by its last day."));
    return dates;
}

} // namespace epifront::reading
