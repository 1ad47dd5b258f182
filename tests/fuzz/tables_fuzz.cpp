#include "core/base/text.h"
#include "tests/fuzz/promises.h"
#include "tests/fuzz/targets.h"

#include <algorithm>

namespace epifront::fuzz {

void tables(std::string_view input) {
    Choices choices;
    while (input.starts_with("#! ")) {
        const std::string_view line = input.substr(0, input.find('\n'));
        const std::vector<std::string> sides = split(line.substr(3), '=');
        choices[sides.front()] = sides.back();
        input.remove_prefix(std::min(line.size() + 1, input.size()));
    }
    checkImport(std::string(input), choices);
}

} // namespace epifront::fuzz
