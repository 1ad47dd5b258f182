// The names of things, as indexOfName() and unknownName() take them.
#pragma once

#include <string>
#include <vector>

namespace epifront {

template <class Named>
std::vector<std::string> namesOf(const std::vector<Named>& items, std::string Named::*name) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const Named& item : items)
        names.push_back(item.*name);
    return names;
}

template <class Named>
std::vector<std::string> namesOf(const std::vector<Named>& items) {
    return namesOf<Named>(items, &Named::name);
}

} // namespace epifront
