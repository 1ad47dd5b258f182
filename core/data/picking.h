// Picking from a dataset as a person at the window does: step by step, keeping what still applies.
#pragma once

#include "core/data/dataset.h"

namespace epifront {

// Whether the regions have a sum worth listing beside them, and the name that findRegion() gives it.
bool hasSum(const Dataset& dataset);
std::string sumName(const Dataset& dataset);
// If `data` is a sum of places or groups: says that it is too low where one, once begun, has no count.
std::optional<Message> noteOnSum(const Dataset& dataset, const DataReference& data);

// selectData(), but a region, series or range that the dataset lacks gives way to one that it has.
Result<DataReference> selectNearest(const Dataset& dataset, Selection wanted);

// The file with just the region that has most of the series, against which the series' name can be checked.
Dataset fullestRegionOf(const Dataset& dataset, const Selection& selection);

// The question that an error of selectData() stands for, if any.
std::optional<Question> doubtBehind(const Dataset& dataset, const Error& error);

// The region of another file that is the same place, by name or by country. A file with one nameless
// region fits any.
std::optional<Region> sameRegionIn(const Dataset& dataset, const Region& region);
// The names of all series, those that suit an overlay first.
std::vector<std::string> overlaySeriesOf(const Dataset& dataset);

// Each leaves `data` as it was if it fails.
Result<> setRange(DataReference& data, const DateRange& range);
Result<> setPopulation(DataReference& data, std::optional<double> population);

// A whole number with any grouping of its digits, as 83,019,213 or 83.019.213. Nothing for an empty text.
Result<std::optional<double>> typedPopulation(std::string_view text);

} // namespace epifront
