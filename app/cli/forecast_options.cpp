#include "app/cli/forecast_options.h"

#include "app/cli/estimation_options.h"
#include "core/data/picking.h"
#include "core/forecast/outlook.h"

namespace epifront::cli {
namespace {

Options modelForecastOptions() {
    Options options =
        modelOptions() + fitOptions() +
        Options{{"--window", Option::Whole, "DAYS", "How many days the model is fitted to (56)"}};
    // The series is chosen with --series, and day 0 moves with the forecast date.
    std::erase_if(options,
                  [](const Option& option) { return option.name == "--map" || option.name == "--day-zero"; });
    return options;
}

} // namespace

Options membersOption() {
    return {{"--members",
             Option::Text,
             "",
             "Stop at this stage of the method, to see what the later ones add",
             {"curves", "regression", "all"}}};
}

ForecastMembers membersFrom(const Call& call) {
    const std::string name = call.text("--members").value_or("all");
    return name == "curves"       ? ForecastMembers::Curves
           : name == "regression" ? ForecastMembers::Regression
                                  : ForecastMembers::All;
}

Options forecastOptions() {
    return dataOptions() + membersOption() + modelForecastOptions();
}

Result<PooledRequest> pooledRequestFrom(Call& call) {
    for (const Option& option : modelForecastOptions() + Options{{"--days"}})
        if (call.has(option.name))
            return call.wrongCall(fail("%1 needs --model.", option.name));
    EPIFRONT_TRY(Dataset dataset, datasetFrom(call));
    const bool oneRegion = call.has("--region") || dataset.regions.size() == 1;
    if (!oneRegion && call.has("--population"))
        return call.wrongCall(fail("%1 needs --region.", "--population"));
    EPIFRONT_TRY(const DataReference data,
                 oneRegion ? dataFrom(call, dataset)
                           : dataFrom(call, fullestRegionOf(dataset, selectionFrom(call))));
    if (call.has("--repair"))
        call.note(
            message("Repairs are not used: the forecaster makes its own, from the earlier rows alone."));
    const ForecastOptions options{data.series, membersFrom(call)};
    if (!oneRegion)
        return PooledRequest{std::move(dataset.regions), std::nullopt, options};
    RegionPool pool = poolWith(std::move(dataset.regions), *data.region);
    return PooledRequest{std::move(pool.regions), pool.chosen, options};
}

Result<ModelRequest> modelRequestFrom(Call& call) {
    if (call.has("--members"))
        return call.wrongCall(fail("%1 and %2 exclude each other.", "--members", "--model"));
    ModelRequest request;
    EPIFRONT_TRY(request.start, scenarioFrom(call));
    EPIFRONT_TRY(request.options.fit, fitOptionsFrom(call, *request.start.model));
    EPIFRONT_TRY(request.data, dataFor(call, request.start));
    request.options.fittedDays = call.whole("--window").value_or(request.options.fittedDays);
    request.options.daysAhead = call.whole("--days").value_or(request.options.daysAhead);
    return request;
}

} // namespace epifront::cli
