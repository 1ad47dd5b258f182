// A table of populations with no dates, such as JHU's lookup table.
#pragma once

#include "core/data/reading/parts.h"

#include <unordered_map>

namespace epifront::reading {

class PopulationTable {
public:
    struct Entry {
        double population = 0;
        std::vector<std::string> names; // its labels in the columns where each row has its own
    };

    static Result<PopulationTable> read(const Grid& grid, Decisions& decisions);

    // The row with just these places, or for a single place the only row that names it. Null if none.
    [[nodiscard]] const Entry* find(const Path& path) const;

    std::string file;
    bool requested = false; // by the user, not found beside the data

private:
    std::vector<Entry> entries_;
    std::unordered_map<std::string, std::optional<std::size_t>> byPath_;  // nothing if its rows disagree
    std::unordered_map<std::string, std::optional<std::size_t>> byLabel_; // nothing if several rows have it
};

} // namespace epifront::reading
