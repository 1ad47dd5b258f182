#include "core/base/text.h"

#include <fmt/core.h>
#include <unicode/unistr.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>

namespace epifront {
namespace {

std::string asciiLower(std::string_view text) {
    std::string out(text);
    for (char& c : out)
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    return out;
}

// Insertions, deletions, replacements and swaps of neighbours that turn one text into the other.
std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> older(b.size() + 1), old(b.size() + 1), row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        older.swap(old);
        old.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({old[j] + 1, row[j - 1] + 1, old[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string exactText(double value) {
    return fmt::format("{}", value);
}

std::optional<double> parseNumber(std::string_view text) {
    text = trimmed(text);
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    double value = 0;
    const char* end = text.data() + text.size();
    const auto parsed = std::from_chars(text.data(), end, value);
    if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

std::vector<double> parseNumbers(std::string_view text, char separator) {
    std::vector<double> numbers;
    for (const std::string& part : split(text, separator)) {
        const auto number = parseNumber(part);
        if (!number)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (std::size_t first = 0; first <= text.size();) {
        const std::size_t end = std::min(text.find(separator, first), text.size());
        parts.emplace_back(trimmed(text.substr(first, end - first)));
        first = end + 1;
    }
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string out;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            out += separator;
        out += part;
    }
    return out;
}

std::optional<std::string> nearestName(std::string_view name, const std::vector<std::string>& known) {
    constexpr std::size_t longestCompared = 80;
    const std::string wanted = asciiLower(name.substr(0, longestCompared));
    std::optional<std::string> nearest;
    std::size_t least = wanted.size() / 3 + 2;
    for (const std::string& candidate : known) {
        const std::string other = asciiLower(std::string_view(candidate).substr(0, longestCompared));
        std::size_t distance = editDistance(wanted, other);
        if (distance >= std::max(wanted.size(), other.size()))
            continue; // nothing in common
        if (wanted.size() >= 3 && other.starts_with(wanted))
            distance = std::min<std::size_t>(distance, 2);
        if (distance < least) {
            least = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

Failure unknownName(std::string_view name, const std::vector<std::string>& known, Place place) {
    if (const auto nearest = nearestName(name, known))
        return failAt(std::move(place), "Unknown name \"%1\". Did you mean \"%2\"?", name, *nearest);
    constexpr std::size_t mostListed = 30;
    if (known.empty() || known.size() > mostListed)
        return failAt(std::move(place), "Unknown name \"%1\".", name);
    return failAt(std::move(place), "Unknown name \"%1\". The choices are: %2.", name, joined(known));
}

Result<int> indexOfName(std::string_view name, const std::vector<std::string>& known) {
    const auto found = std::find(known.begin(), known.end(), name);
    if (found == known.end())
        return unknownName(name, known);
    return static_cast<int>(found - known.begin());
}

std::string validUtf8(std::string_view bytes) {
    std::string text;
    return icu::UnicodeString::fromUTF8({bytes.data(), static_cast<int>(bytes.size())}).toUTF8String(text);
}

std::string plainUtf8(std::string_view bytes) {
    std::string converted;
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        bytes = icu::UnicodeString(bytes.data(), static_cast<int>(bytes.size()), "UTF-16")
                    .toUTF8String(converted);
    while (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.remove_prefix(3);
    std::string text;
    text.reserve(bytes.size());
    for (std::size_t i = 0; i < bytes.size(); ++i)
        if (bytes.substr(i, 2) != "\r\n")
            text += bytes[i] == '\r' ? '\n' : bytes[i];
    return text;
}

} // namespace epifront
