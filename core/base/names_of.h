// The names of things, as indexOfName() and unknownName() take them.
#pragma once

#include <string>
#include <vector>

namespace epifront {

template <class Named, class Member>
std::vector<std::string> namesOf(const std::vector<Named>& items, Member name) {
    std::vector<std::string> names;
    names.reserve(items.size());
    for (const Named& item : items)
        names.push_back(item.*name);
    return names;
}

template <class Named>
std::vector<std::string> namesOf(const std::vector<Named>& items) {
    return namesOf(items, &Named::name);
}

} // namespace epifront
