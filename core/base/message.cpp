#include "core/base/message.h"

#include <fmt/core.h>

#include <cmath>

namespace epifront {

std::string Message::text() const {
    return text(format, [](double value) {
        const bool whole =
            value == std::floor(value) && std::abs(value) < 1e15; // in full, as a limit must be
        return fmt::format("{:.{}g}", value, whole ? 15 : 10);
    });
}

std::string Message::text(std::string_view wording,
                          const std::function<std::string(double)>& writeNumber) const {
    std::string out;
    for (std::size_t i = 0; i < wording.size(); ++i) {
        const bool marked = wording[i] == '%' && i + 1 < wording.size();
        const auto index = marked ? static_cast<std::size_t>(wording[i + 1] - '1') : arguments.size();
        if (index >= arguments.size()) {
            out += wording[i];
            continue;
        }
        ++i;
        if (const auto* words = std::get_if<std::string>(&arguments[index]))
            out += *words;
        else if (const auto* number = std::get_if<double>(&arguments[index]))
            out += writeNumber(*number);
        else
            out += std::to_string(std::get<long long>(arguments[index]));
    }
    return out;
}

} // namespace epifront
