#include "core/data/reading/dates.h"

#include "core/data/names.h"
#include "core/data/reading/grid.h"
#include "core/data/reading/vocabulary.h"

#include <algorithm>
#include <charconv>

namespace epifront::reading {
namespace {

struct DateWords {
    std::vector<int> numbers;
    std::vector<std::size_t> digits;
    int month = 0;
    std::size_t numbersBeforeMonth = 0;
    int eraStart = 0; // the year before the first of a Japanese era
    Senses senses;
    bool ideographic = false;
    bool isoWeek = false;
};

std::string_view withoutTime(std::string_view cell) {
    std::size_t end = cell.find(':');
    if (end == std::string::npos || end == 0 || cell[end - 1] < '0' || cell[end - 1] > '9')
        return cell;
    const std::size_t colon = end;
    while (end > 0 && cell[end - 1] >= '0' && cell[end - 1] <= '9')
        --end;
    return cell.substr(0, colon - end == 4 ? colon : end); // SAS writes 15MAR2020:00:00:00
}

std::optional<DateWords> dateWordsOf(std::string_view text) {
    DateWords found;
    const std::string folded = foldedName(text);
    for (const std::string_view view : wordsOf(folded)) {
        if (view[0] >= '0' && view[0] <= '9') {
            int number = 0;
            if (view.size() > std::size("yyyymmdd") - 1)
                return std::nullopt;
            std::from_chars(view.data(), view.data() + view.size(), number);
            found.numbers.push_back(number);
            found.digits.push_back(view.size());
            continue;
        }
        const std::string word(view);
        const Senses senses = sensesOfLabel(word);
        if (const int month = monthNamed(word)) {
            found.month = month;
            found.numbersBeforeMonth = found.numbers.size();
        } else if (found.numbers.empty() &&
                   (word == "令和" || word == "r" || word == "平成" || word == "h")) {
            found.eraStart = word == "令和" || word == "r" ? 2018 : 1988;
        } else if (!senses.has(
                       {Sense::DateFiller, Sense::Week, Sense::EpiWeek, Sense::IsoWeek, Sense::Day})) {
            return std::nullopt;
        }
        found.senses.add(senses);
        found.ideographic = found.ideographic || word == "月";
        found.isoWeek = found.isoWeek || word == "w";
    }
    return found;
}

bool isYear(int number) {
    return number >= 1500 && number <= 2200;
}

// Databases write 0001-01-01 for no date. Its year is not one of two digits.
bool hasNullYear(const DateWords& words) {
    const std::size_t parts = words.month > 0 ? 2 : 3;
    for (std::size_t i = 0; i < parts && words.numbers.size() >= parts; ++i)
        if (words.digits[i] > 2 && words.numbers[i] < 100)
            return true;
    return false;
}

Stamp stampWithMonthName(const DateWords& words) {
    using enum Stamp::Form;
    const std::vector<int>& n = words.numbers;
    if (n.size() == 1)
        return isYear(n[0]) ? Stamp{Period, {n[0], words.month}}
                            : Stamp{Yearless, {n[0], words.month}, Stamp::Order::Dmy};
    if (n.size() != 2)
        return {};
    if (words.digits[0] == 4)
        return {Day, {n[0], words.month, n[1]}, Stamp::Order::Ymd};
    return {Day, {n[0], words.month, n[1]}, Stamp::Order::Dmy};
}

Stamp weekStamp(const DateWords& words) {
    const std::vector<int>& n = words.numbers;
    Stamp stamp{.iso = words.isoWeek || words.senses.has(Sense::IsoWeek),
                .epi = words.senses.has(Sense::EpiWeek)};
    if (n.size() == 1)
        stamp.parts = {n[0] / 100, n[0] % 100};
    else if (n.size() == 2 && isYear(n[0]) != isYear(n[1]))
        stamp.parts = {std::max(n[0], n[1]), std::min(n[0], n[1])};
    else if (n.size() == 3 && words.isoWeek && isYear(n[0]) && n[2] >= 1 && n[2] <= 7) { // 2020-W10-3
        const auto end = endOfWeek(n[0], n[1], false);
        const CivilDate day = (end.value_or(Date()) - (7 - n[2])).civil();
        return end ? Stamp{Stamp::Form::Day, {day.year, day.month, day.day}, Stamp::Order::Ymd} : Stamp();
    } else
        return {};
    stamp.form = Stamp::Form::Week;
    return stamp;
}

Stamp numericStamp(const DateWords& words) {
    using enum Stamp::Form;
    const std::vector<int>& n = words.numbers;
    const std::vector<std::size_t>& digits = words.digits;
    if (digits[0] == 8 && isYear(n[0] / 10000) && Date::fromCivil(n[0] / 10000, n[0] / 100 % 100, n[0] % 100))
        return {Day, {n[0] / 10000, n[0] / 100 % 100, n[0] % 100}, Stamp::Order::Ymd};
    if (n.size() == 1)
        return {Number, {n[0]}};
    if (n.size() == 2) {
        if (isYear(n[0]) != isYear(n[1]) && std::min(n[0], n[1]) <= 53)
            return {Period, {std::max(n[0], n[1]), std::min(n[0], n[1])}};
        if (digits[0] <= 2 && digits[1] <= 2)
            return {Yearless, {n[0], n[1]}, words.ideographic ? Stamp::Order::Mdy : Stamp::Order::Unknown};
        return {};
    }
    if (digits[1] > 2 || (n.size() > 3 && digits[0] != 4 && digits[2] != 4))
        return {};
    if (digits[2] <= 2 && (digits[0] == 4 || words.eraStart > 0 || words.ideographic))
        return {Day, {n[0] + words.eraStart, n[1], n[2]}, Stamp::Order::Ymd};
    if (digits[0] <= 2 && (digits[2] == 4 || digits[2] == 2 || digits[0] == 2) && digits[2] != 3 &&
        digits[2] <= 4)
        return {Day, {n[0], n[1], n[2]}, Stamp::Order::Unknown, digits[0] == 2 && digits[2] <= 2};
    return {};
}

} // namespace

Stamp stampOf(std::string_view cell) {
    if (const auto date = cell.size() >= 10 && (cell.size() == 10 || cell[10] == 'T')
                              ? Date::fromIso(cell.substr(0, 10))
                              : std::nullopt) {
        const CivilDate day = date->civil();
        if (isYear(day.year))
            return {Stamp::Form::Day, {day.year, day.month, day.day}, Stamp::Order::Ymd};
    }
    const auto mayBeDigit = [](char c) {
        return (c >= '0' && c <= '9') || c == '\xEF';
    }; // or a full-width one
    if (cell.size() > 60 || std::none_of(cell.begin(), cell.end(), mayBeDigit))
        return {};
    if (cell.starts_with(Grid::numberMark) || (cell.ends_with(".0") && cell.find('.') == cell.size() - 2))
        cell = cell.substr(0, cell.find('.')); // a whole number stored as a float, or a serial with a time
    const auto words = dateWordsOf(withoutTime(cell));
    if (!words || words->numbers.empty() || hasNullYear(*words))
        return {};
    if (words->month > 0)
        return stampWithMonthName(*words);
    if (words->senses.has({Sense::Week, Sense::EpiWeek}))
        return weekStamp(*words);
    Stamp stamp = numericStamp(*words);
    if (stamp.form == Stamp::Form::Number && cell.starts_with('-'))
        stamp.parts[0] = -stamp.parts[0];
    return stamp;
}

std::optional<Date> dayOf(const Stamp& stamp, Stamp::Order order, int year) {
    const auto fullYear = [](int written) {
        return written >= 100 ? written : written + (written < 50 ? 2000 : 1900);
    };
    const auto [a, b, c] = stamp.parts;
    if (stamp.order != Stamp::Order::Unknown)
        order = stamp.order;
    else if (order == Stamp::Order::Ymd && !stamp.mayBeYearFirst)
        return std::nullopt;
    if (stamp.form == Stamp::Form::Day)
        year = fullYear(order == Stamp::Order::Ymd ? a : c);
    if (!isYear(year))
        return std::nullopt;
    if (order == Stamp::Order::Ymd)
        return Date::fromCivil(year, b, c);
    return order == Stamp::Order::Dmy ? Date::fromCivil(year, b, a) : Date::fromCivil(year, a, b);
}

std::optional<Date> endOfWeek(int year, int week, bool epi) {
    if (!isYear(year) || week < 1 || week > 53)
        return std::nullopt;
    const auto firstDay = [epi](int ofYear) {
        const Date fourth = Date::fromCivil(ofYear, 1, 4).value_or(Date());
        return fourth - (fourth.weekday() + (epi ? 1 : 0)) % 7;
    };
    const Date end = firstDay(year) + (7 * week - 1);
    return end < firstDay(year + 1) ? std::optional(end) : std::nullopt;
}

std::optional<Date> dateOfSerial(double serial, bool from1904) {
    if (!(serial >= 1 && serial < 110'000))
        return std::nullopt;
    // Serial 25569 is 1970-01-01. Excel counts a 29 February 1900, serial 60, that never was.
    const int days = static_cast<int>(serial + 1e-8);
    return Date{from1904 ? days - 24107 : days - (days < 60 ? 25568 : 25569)};
}

} // namespace epifront::reading
