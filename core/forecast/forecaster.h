// Forecasts of weekly counts, one to four weeks ahead, for every region of a file. All that is learnt is
// learnt from those regions' own past, at each call. docs/forecasts.md gives the method.
#pragma once

#include "core/base/progress.h"
#include "core/base/result.h"
#include "core/data/series.h"
#include "core/forecast/quantiles.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace epifront {

inline constexpr std::size_t mostForecastRegions = 5000; // each takes about 120 kB

// Each includes those before it. Fewer than all serve to measure what each adds.
enum class ForecastMembers { Curves, Regression, All };

struct ForecastOptions {
    std::string series = "cases"; // a role or a name, for findSeries()
    ForecastMembers members = ForecastMembers::All;
};

struct RegionForecast {
    std::array<Quantiles, forecastWeeks> weeks{}; // whole counts; weekEnd() gives the dates
    double lastWeek = 0;                          // the last seven reported days, cleaned
    std::vector<Message> notes;                   // what was noticed in the data, and how little is known

    bool operator==(const RegionForecast&) const = default;
};

struct Forecast {
    Date monday;
    std::vector<Result<RegionForecast>> regions; // in the order given; each a forecast or the reason for none
};

// The error names the nearest Mondays.
Result<> checkMonday(Date day);
// Weeks can be forecast only if some rows before `monday` are at most a week apart.
bool isReportedWeekly(const Series& series, Date monday);
Failure reportedTooSeldom(const Region& region);

// Sees nothing dated on or after `monday`. Fails if that is not a Monday or no region has such a series.
Result<Forecast> forecast(std::span<const Region> regions, Date monday, const ForecastOptions& options = {},
                          const Progress& progress = {});

struct ForecastDates {
    Date first; // the first Monday with enough history before it, or else `last`
    Date last;  // the Monday after the last row
};

// Fails if no region has counts under that name.
Result<ForecastDates> forecastDates(std::span<const Region> regions, const std::string& series);

} // namespace epifront
