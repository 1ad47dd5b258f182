// Names and numbers as text, the same in every locale.
#pragma once

#include "core/base/result.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace epifront {

// The shortest text that reads back as exactly `value`.
std::string exactText(double value);
// A finite number with a decimal point, and nothing else but surrounding spaces.
std::optional<double> parseNumber(std::string_view text);
// The numbers between the separators. Empty unless every part is one.
std::vector<double> parseNumbers(std::string_view text, char separator);

std::string_view trimmed(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator); // each part trimmed
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

// The known name that `name` is most likely a slip for, if any is close.
std::optional<std::string> nearestName(std::string_view name, const std::vector<std::string>& known);
// The error for a name that is not among `known`: suggests the nearest, or else lists the choices.
Failure unknownName(std::string_view name, const std::vector<std::string>& known, Place place = {});
// The position of `name` among `known`, or that error.
Result<int> indexOfName(std::string_view name, const std::vector<std::string>& known);

// Text as editors save it, with line feeds for line ends and no byte-order mark. UTF-16 is converted; other
// bytes are left as they are.
std::string plainUtf8(std::string_view bytes);
// With U+FFFD for each sequence that is not UTF-8.
std::string validUtf8(std::string_view bytes);

} // namespace epifront
