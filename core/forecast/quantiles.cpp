#include "core/forecast/quantiles.h"

#include <gsl/gsl_statistics_double.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace epifront {

bool bandHolds(const Quantiles& quantiles, CentralBand band, double observed) {
    return lowerEnd(quantiles, band) <= observed && observed <= upperEnd(quantiles, band);
}

Quantiles quantilesOfSample(std::vector<double> sample) {
    std::ranges::sort(sample);
    Quantiles quantiles{};
    for (int q = 0; q < quantileCount; ++q)
        quantiles[q] =
            gsl_stats_quantile_from_sorted_data(sample.data(), 1, sample.size(), quantileLevels[q]);
    std::ranges::sort(quantiles); // between equal values, rounding can put two levels out of order
    return quantiles;
}

double weightedIntervalScore(const Quantiles& quantiles, double observed) {
    double loss = 0;
    for (int q = 0; q < quantileCount; ++q) {
        const double error = observed - quantiles[q];
        loss += std::max(quantileLevels[q] * error, (quantileLevels[q] - 1) * error);
    }
    return 2 * loss / quantileCount;
}

double logWeightedIntervalScore(const Quantiles& quantiles, double observed) {
    Quantiles logs{};
    std::ranges::transform(quantiles, logs.begin(), [](double count) { return std::log1p(count); });
    return weightedIntervalScore(logs, std::log1p(observed));
}

void Scorecard::add(const Quantiles& quantiles, double observed) {
    ++count_;
    wis_ += weightedIntervalScore(quantiles, observed);
    logWis_ += logWeightedIntervalScore(quantiles, observed);
    held50_ += bandHolds(quantiles, CentralBand::Percent50, observed);
    held80_ += bandHolds(quantiles, CentralBand::Percent80, observed);
    held95_ += bandHolds(quantiles, CentralBand::Percent95, observed);
}

Scorecard& Scorecard::operator+=(const Scorecard& other) {
    count_ += other.count_;
    wis_ += other.wis_;
    logWis_ += other.logWis_;
    held50_ += other.held50_;
    held80_ += other.held80_;
    held95_ += other.held95_;
    return *this;
}

double Scorecard::mean(double sum) const {
    return count_ > 0 ? sum / count_ : std::numeric_limits<double>::quiet_NaN();
}

} // namespace epifront
