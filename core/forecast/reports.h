// A series as the counts reported day by day up to some date, and its totals by week, Sunday to Saturday.
// The forecaster reads data through this alone, so it cannot see what came later.
#pragma once

#include "core/base/date.h"
#include "core/data/series.h"

#include <optional>
#include <vector>

namespace epifront {

struct Reports {
    Date first;                 // the first day that the counts cover
    std::vector<double> counts; // from `first` to the last row; NaN on a day without a row

    [[nodiscard]] Date last() const { return first + (static_cast<int>(counts.size()) - 1); }
    [[nodiscard]] double on(Date day) const; // NaN outside
};

// The region with only the rows in `range`.
Region cutTo(Region region, const DateRange& range);

// The rows dated before `day`, or all of them. A cumulative series loses its first row, which covers an
// unknown time. A weekly row dated Sunday counts for the week that ended the day before.
Reports reportsOf(const Series& series, std::optional<Date> day = {});

// NaN for a week that has no row or that the series covers only in part.
double weekTotal(const Reports& reports, Date saturday);

// The whole weeks, dated by their Saturdays.
Series weeklyTotals(const Reports& reports);

// What was reported on those days. NaN unless the series covers them all.
double countedIn(const Reports& reports, Date from, Date to);

// The Saturday that ends the week `horizon` weeks ahead; week 1 began the day before `monday`.
inline Date weekEnd(Date monday, int horizon) {
    return monday + (7 * horizon - 2);
}

inline Date mondayAfter(Date day) {
    return day + (7 - day.weekday());
}

} // namespace epifront
