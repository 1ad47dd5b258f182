#include "core/data/reading/frame.h"

#include "core/base/text.h"
#include "core/data/reading/dates.h"
#include "core/data/reading/numbers.h"
#include "core/data/reading/vocabulary.h"

#include <algorithm>
#include <set>

namespace epifront::reading {
namespace {

constexpr std::size_t topRows = 120; // the header is looked for among these
constexpr std::size_t leftColumns = 64;

enum class CellType { Empty, Text, Number, Date };
using RowTypes = std::vector<CellType>;

CellType typeOfCell(std::string_view cell) {
    if (cell.empty())
        return CellType::Empty;
    if (numberFormOf(cell) != NumberForm::None)
        return cell.size() == 8 && stampOf(cell).form == Stamp::Form::Day ? CellType::Date : CellType::Number;
    return stampOf(cell).hasYear() ? CellType::Date : CellType::Text;
}

std::size_t countOf(const RowTypes& row, CellType type) {
    return std::count(row.begin(), row.end(), type);
}

std::size_t filledCells(const RowTypes& row) {
    return row.size() - countOf(row, CellType::Empty);
}

// Day numbers, week numbers or a spreadsheet's serials, from some column to the end.
bool countsAlong(const Cells& cells) {
    std::vector<double> run;
    for (const std::string_view cell : cells) {
        if (const auto number = numberIn(cell, '.'))
            run.push_back(*number);
        else if (!cell.empty() && !run.empty() && !isTotalLabel(cell))
            return false;
    }
    const auto uneven = [&](double a, double b) { return b - a != run[1] - run[0]; };
    return run.size() >= 5 && (run[1] - run[0] == 1 || (run[1] - run[0] == 7 && run[0] > 20'000)) &&
           std::adjacent_find(run.begin(), run.end(), uneven) == run.end();
}

// The length of the name of a series before a date, as in "cases_2020-03-01"; or 0.
std::size_t prefixOfDate(std::string_view cell) {
    const std::size_t digit = cell.find_first_of("0123456789");
    const bool prefixed = digit != std::string::npos && digit > 2 &&
                          stampOf(cell).form == Stamp::Form::None &&
                          stampOf(cell.substr(digit)).form == Stamp::Form::Day &&
                          headingOf(cell.substr(0, digit)).has(seriesSenses);
    return prefixed ? digit : 0;
}

bool isDateHeading(std::string_view cell) {
    cell.remove_prefix(prefixOfDate(cell));
    const Stamp stamp = stampOf(cell);
    if (stamp.form == Stamp::Form::Number) // "Day 3"
        return numberFormOf(cell) == NumberForm::None && headingOf(cell).has(Sense::Day);
    if (stamp.form == Stamp::Form::Yearless &&
        stamp.order == Stamp::Order::Unknown) // but not ages, as "10-19"
        return cell.find('/') != std::string::npos || cell.ends_with('.');
    return stamp.form != Stamp::Form::None &&
           (cell.size() == 8 ? stamp.form == Stamp::Form::Day || numberFormOf(cell) == NumberForm::None
                             : numberFormOf(cell) == NumberForm::None);
}

// A row has dates across it if numbers, and no dates, stand under them.
std::vector<std::string> datesAcross(const Grid& grid, const std::vector<RowTypes>& types, std::size_t row,
                                     bool firstWithNumbers) {
    if (row + 1 >= types.size())
        return {};
    const Cells cells = grid.cells(row);
    const bool numbered = firstWithNumbers && types[row][0] != CellType::Number &&
                          countOf(types[row], CellType::Date) == 0 && countsAlong(cells) &&
                          !headingOf(cells[0]).has(Sense::Date) && types[row + 1][0] == CellType::Text;
    const auto heads = [&](std::size_t c) {
        return numbered ? numberIn(cells[c], '.').has_value() : isDateHeading(cells[c]);
    };
    std::size_t dated = 0;
    std::size_t numbersUnder = 0;
    for (std::size_t c = 0; c < types[row].size(); ++c) {
        if (types[row][c] == CellType::Empty || (types[row][c] == CellType::Number && !numbered) || !heads(c))
            continue;
        if (types[row + 1][c] == CellType::Date)
            return {};
        ++dated;
        for (std::size_t under = row + 1; under < std::min(types.size(), row + 12); ++under)
            numbersUnder += types[under][c] == CellType::Number ? 1 : 0;
    }
    if (dated < 2 || numbersUnder == 0 || (!numbered && countOf(types[row], CellType::Number) >= dated))
        return {};
    std::vector<std::string> dates(cells.size());
    for (std::size_t c = 0; c < cells.size(); ++c)
        if (heads(c))
            dates[c] = cells[c].substr(prefixOfDate(cells[c]));
    return dates;
}

void fillRight(std::vector<std::string>& upper, const Cells& lower) {
    for (std::size_t c = 1; c < upper.size(); ++c)
        if (upper[c].empty() && !lower[c].empty())
            upper[c] = upper[c - 1];
}

std::vector<std::string> shownCells(const Cells& cells) {
    std::vector<std::string> texts;
    std::transform(cells.begin(), cells.end(), std::back_inserter(texts), shown);
    return texts;
}

bool repeatsAName(const Cells& cells) {
    std::set<std::string_view> seen;
    return std::any_of(cells.begin(), cells.end(),
                       [&](std::string_view cell) { return !cell.empty() && !seen.insert(cell).second; });
}

// The series may be named in a row above the dates or below them. Returns the header's top row.
std::size_t frameAcross(Frame& frame, const Grid& grid, const std::vector<RowTypes>& types, std::size_t row) {
    const Cells own = grid.cells(row);
    const Cells below = grid.cells(row + 1);
    const std::size_t first =
        std::find_if(frame.dates.begin(), frame.dates.end(), [](const auto& d) { return !d.empty(); }) -
        frame.dates.begin();
    frame.firstRow = row + 1;
    std::vector<std::string> series(own.size());
    const bool namedAbove = row > 0 && repeatsAName(own) && !grid.cells(row - 1)[first].empty();
    if (countOf(types[row + 1], CellType::Number) == 0 && headingOf(below[first]).has(seriesSenses)) {
        series = shownCells(below);
        for (std::size_t c = first + 1; c < own.size(); ++c)
            if (own[c].empty() && !below[c].empty())
                frame.dates[c] = frame.dates[c - 1];
        frame.firstRow = row + 2;
    } else if (namedAbove) {
        series = shownCells(grid.cells(row - 1));
        fillRight(series, own);
    }
    for (std::size_t c = 0; c < own.size(); ++c) {
        if (const std::size_t prefix = prefixOfDate(own[c]); prefix > 0)
            series[c] = own[c].substr(0, own[c].find_last_not_of(" _-.", prefix - 1) + 1);
        frame.names[c] = frame.dates[c].empty() && !own[c].empty() ? shown(own[c]) : series[c];
    }
    return namedAbove ? row - 1 : row;
}

class BodyFinder {
public:
    explicit BodyFinder(const std::vector<RowTypes>& types) : types_(types) {
        std::vector<std::size_t> dates(types[0].size());
        std::vector<std::size_t> fills;
        for (const RowTypes& row : types) {
            for (std::size_t c = 0; c < row.size(); ++c)
                dates[c] += row[c] == CellType::Date ? 1 : 0;
            if (countOf(row, CellType::Date) + countOf(row, CellType::Number) > 0)
                fills.push_back(filledCells(row));
        }
        const auto most = std::max_element(dates.begin(), dates.end());
        if (*most > 0 && (*most > 3 || 3 * *most >= fills.size()))
            anchor_ = most - dates.begin();
        std::sort(fills.begin(), fills.end());
        usualFill_ = fills.empty() ? 1 : fills[fills.size() / 2];
    }

    // The first row of data that no header follows closely.
    [[nodiscard]] std::optional<std::size_t> firstRow() const {
        std::optional<std::size_t> first;
        for (std::size_t row = 0; row < types_.size(); ++row) {
            const bool headed = first && header(*first) && (row - *first > 3 || !isSparse(*first));
            if (isData(row) && !first)
                first = row;
            else if (first && isHeader(row) && row + 1 < types_.size() && isData(row + 1) &&
                     row - *first <= 6 &&
                     (!headed || filledCells(types_[row]) > filledCells(types_[*header(*first)])))
                first.reset(); // what came before was a note such as "Updated, 2020-05-01"
        }
        return first;
    }

    [[nodiscard]] std::optional<std::size_t> header(std::size_t firstRow) const {
        for (std::size_t row = firstRow; row-- > 0;)
            if (isHeader(row))
                return row;
        // Columns may be headed by numbers, such as the codes of regions.
        if (firstRow > 0 && anchor_ &&
            filledCells(types_[firstRow - 1]) + 1 >= std::max<std::size_t>(usualFill_, 3))
            return firstRow - 1;
        return std::nullopt;
    }

private:
    [[nodiscard]] bool isData(std::size_t row) const {
        return anchor_ ? types_[row][*anchor_] == CellType::Date
                       : countOf(types_[row], CellType::Number) > 0 && !isSparse(row);
    }
    [[nodiscard]] bool isSparse(std::size_t row) const { return 2 * filledCells(types_[row]) <= usualFill_; }
    [[nodiscard]] bool isHeader(std::size_t row) const {
        const RowTypes& cells = types_[row];
        const bool enough = !isSparse(row) || (cells[0] == CellType::Empty && usualFill_ == 2);
        return enough && !isData(row) &&
               countOf(cells, CellType::Number) + countOf(cells, CellType::Date) == 0;
    }

    const std::vector<RowTypes>& types_;
    std::optional<std::size_t> anchor_; // the column with the most dates
    std::size_t usualFill_ = 1;
};

// A row of headings is completed by the one above if it repeats names or leaves the first ones to that row.
std::size_t frameDown(Frame& frame, const Grid& grid, std::size_t row) {
    const Cells own = grid.cells(row);
    frame.names = shownCells(own);
    frame.firstRow = row + 1;
    if (row == 0)
        return row;
    const Cells above = grid.cells(row - 1);
    const bool spreads =
        std::any_of(above.begin() + 1, above.end(), [](std::string_view cell) { return !cell.empty(); });
    const bool tags = std::all_of(own.begin(), own.end(),
                                  [](std::string_view cell) { return cell.empty() || cell[0] == '#'; });
    if (!spreads || !(tags || repeatsAName(own) ||
                      (own[0].empty() && headingOf(above[0]).has({timeSenses, placeSenses}))))
        return row;
    std::vector<std::string> upper = shownCells(above);
    fillRight(upper, own);
    for (std::size_t c = 0; c < own.size(); ++c)
        frame.names[c] = tags ? upper[c] : std::string(trimmed(upper[c] + ' ' + frame.names[c]));
    return row - 1;
}

// Weeks or months run down, and there is a column for each year.
bool headsYears(const Cells& cells) {
    const auto isYearOrBlank = [](std::string_view cell) { return cell.empty() || isYearHeading(cell); };
    const auto first = std::find_if(cells.begin(), cells.end(), isYearHeading);
    return first != cells.begin() && std::count_if(first, cells.end(), isYearHeading) >= 2 &&
           std::all_of(first, cells.end(), isYearOrBlank) && stampOf(first[-1]).form == Stamp::Form::None &&
           headingOf(first[-1]).has({Sense::Week, Sense::Month});
}

} // namespace

bool isYearHeading(std::string_view cell) {
    return cell.size() == 4 && parseNumber(cell) >= 1800.0 && parseNumber(cell) <= 2100.0;
}

Result<Frame> frameOf(const Grid& grid, Decisions& decisions) {
    std::optional<std::size_t> forced;
    const auto given = decisions.given("header-row");
    for (std::size_t row = 0; given && row < grid.rows() && !forced; ++row)
        if (std::to_string(grid.line(row)) == *given)
            forced = row;
    if (given && !forced && *given != "0")
        return failAt(decisions.at(),
                      "There are no headings on line \"%1\". Give the line's number, or 0 for none.", *given);

    std::vector<RowTypes> types;
    for (std::size_t row = 0; row < std::min(grid.rows(), topRows); ++row) {
        const Cells cells = grid.cells(row);
        std::transform(cells.begin(), cells.begin() + std::min(cells.size(), leftColumns),
                       std::back_inserter(types.emplace_back()), typeOfCell);
    }
    Frame frame{.names = std::vector<std::string>(grid.width())};
    std::optional<std::size_t> header = forced;
    int rowsWithNumbers = 0;
    for (std::size_t row = forced.value_or(0); row < types.size() && given != "0" && rowsWithNumbers < 6;
         ++row) {
        if (headsYears(grid.cells(row))) {
            header = row;
            break;
        }
        frame.dates = datesAcross(grid, types, row, rowsWithNumbers == 0);
        rowsWithNumbers += countOf(types[row], CellType::Number) > 1 ? 1 : 0;
        if (!frame.dates.empty())
            header = row;
        if (header)
            break;
    }
    if (const BodyFinder finder(types); !header && !given) {
        const auto first = finder.firstRow();
        header = first ? finder.header(*first) : 0;
        frame.firstRow = first.value_or(0);
    }
    EPIFRONT_CHECK(decisions.choose("header-row", std::to_string(header ? grid.line(*header) : 0)));

    std::size_t top = frame.firstRow;
    if (header) {
        top =
            frame.dates.empty() ? frameDown(frame, grid, *header) : frameAcross(frame, grid, types, *header);
        frame.header = grid.packedRow(*header);
        for (std::size_t c = 0; c < grid.width(); ++c)
            if (!frame.names[c].empty() || (!frame.dates.empty() && !frame.dates[c].empty()))
                frame.headerWidth = c + 1;
    }
    for (std::size_t row = 0; row < std::min<std::size_t>(top, 3); ++row)
        frame.title += std::string(firstBytes(grid.packedRow(row), 200)) + ' ';
    if (frame.firstRow >= grid.rows())
        return failAt(decisions.at(), "The table has headings but no rows.");
    return frame;
}

} // namespace epifront::reading
