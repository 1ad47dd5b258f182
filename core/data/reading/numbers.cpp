#include "core/data/reading/numbers.h"

#include "core/data/names.h"
#include "core/data/reading/grid.h"
#include "core/data/reading/vocabulary.h"

#include <fast_float/fast_float.h>

#include <array>
#include <cmath>

namespace epifront::reading {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = fast_float::from_chars(text.data(), end, value);
    constexpr double largest = 1e18; // no count comes near it, and sums of such stay finite
    return parsed.ec == std::errc() && parsed.ptr == end && std::abs(value) <= largest ? std::optional(value)
                                                                                       : std::nullopt;
}

// In ASCII, with an apostrophe for any grouping mark but point and comma, and without footnote marks or
// units.
std::string simplifiedNumber(std::string_view cell) {
    using Swap = std::pair<std::string_view, std::string_view>;
    static constexpr std::array<Swap, 18> swaps{{{" ", "'"},
                                                 {"\u00A0", "'"},
                                                 {"\u202F", "'"},
                                                 {"\u2009", "'"},
                                                 {"’", "'"},
                                                 {"−", "-"},
                                                 {"–", "-"},
                                                 {"，", ","},
                                                 {"．", "."},
                                                 {"%", "'"},
                                                 {"*", "'"},
                                                 {"†", "'"},
                                                 {"‡", "'"},
                                                 {"人", "'"},
                                                 {"名", "'"},
                                                 {"例", "'"},
                                                 {"件", "'"},
                                                 {"－", "-"}}};
    std::string text;
    while (!cell.empty()) {
        const auto* const swap = std::find_if(swaps.begin(), swaps.end(),
                                              [&](const Swap& s) { return cell.starts_with(s.first); });
        if (swap != swaps.end()) {
            text += swap->second;
            cell.remove_prefix(swap->first.size());
        } else if (cell.size() >= 3 && cell.substr(0, 3) >= "０" && cell.substr(0, 3) <= "９") {
            text += static_cast<char>('0' + (cell[2] & 0x0F));
            cell.remove_prefix(3);
        } else {
            text += cell.front();
            cell.remove_prefix(1);
        }
    }
    text.erase(text.find_last_not_of('\'') + 1);
    text.erase(0, text.find_first_not_of("'+"));
    return text;
}

std::optional<double> groupedNumber(std::string_view text, char decimal) {
    const char other = decimal == '.' ? ',' : '.';
    std::string plain;
    std::size_t i = 0;
    if (text.starts_with('-'))
        plain += text[i++];
    const std::size_t first = i;
    std::size_t run = 0; // digits since the last grouping mark
    bool grouped = false;
    for (; i < text.size() && (isDigit(text[i]) || text[i] == other || text[i] == '\''); ++i) {
        if (isDigit(text[i])) {
            plain += text[i];
            ++run;
            continue;
        }
        const bool indian = run == 2 && text[i] == ','; // 12,34,567
        if (grouped ? run != 3 && !indian : run == 0 || run > 3 || text[first] == '0')
            return std::nullopt;
        grouped = true;
        run = 0;
    }
    if (grouped && (run != 3 || text.find_first_of("eE") != std::string::npos)) // 1.200E+03 has no thousands
        return std::nullopt;
    for (; i < text.size(); ++i) {
        if (text[i] == other)
            return std::nullopt;
        plain += text[i] == decimal ? '.' : text[i];
    }
    return plainNumber(plain);
}

} // namespace

std::optional<double> numberIn(std::string_view cell, char decimal) {
    if (cell.empty() || cell.size() > 40 || (cell[0] > '9' && cell[0] < '\x7F'))
        return std::nullopt;
    std::uint64_t whole = 0;
    std::size_t digits = 0;
    for (; digits < cell.size() && isDigit(cell[digits]); ++digits)
        whole = whole * 10 + (cell[digits] - '0');
    if (digits == cell.size() && digits <= 18)
        return static_cast<double>(static_cast<std::int64_t>(whole));
    if (cell[0] == Grid::numberMark)
        return plainNumber(cell.substr(1));
    if (const auto plain = decimal == '.' ? plainNumber(cell) : std::nullopt)
        return plain;
    if (digits > 0 && digits < cell.size() && (cell[digits] == '-' || cell[digits] == '/'))
        return std::nullopt;
    return groupedNumber(simplifiedNumber(cell), decimal);
}

NumberForm numberFormOf(std::string_view cell) {
    const auto withPoint = numberIn(cell, '.');
    const auto withComma = numberIn(cell, ',');
    if (withPoint && withComma)
        return *withPoint == *withComma ? NumberForm::Plain : NumberForm::Either;
    return withPoint ? NumberForm::Point : withComma ? NumberForm::Comma : NumberForm::None;
}

bool isMissing(std::string_view cell) {
    if (cell.empty() || cell == "NA")
        return true;
    if (cell.starts_with('<') && cell.size() <= 5)
        return true;
    return cell.size() <= 20 && (nameKey(cell).empty() || sensesOfLabel(cell).has(Sense::Missing));
}

} // namespace epifront::reading
