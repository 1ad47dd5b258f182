// Rows split by age, sex or anything else are put together again, without counting their total twice.
#pragma once

#include "core/data/reading/parts.h"

namespace epifront::reading {

// Leaves one part for each path. Makes the choice "split:COLUMN" for each column: "sum", or one label.
Result<> joinStrata(std::vector<Part>& parts, const Records& records, const DimensionUses& uses,
                    const std::string& mainSeries, Decisions& decisions);

// Of these regions, the one whose series is the sum of the others', if there is one.
std::optional<std::size_t> sumAmong(const std::vector<const Region*>& regions, const std::string& series,
                                    double tolerance);

} // namespace epifront::reading
