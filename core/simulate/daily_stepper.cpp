#include "core/simulate/stepper.h"

#include <algorithm>
#include <cmath>

namespace epifront {
namespace {

class DailyStepper final : public Stepper {
public:
    DailyStepper(const Model& model, Forcing& forcing)
        : model_(model), forcing_(forcing), rates_(forcing.evaluator(model.rates)),
          leaving_(model.compartments.size()) {}

    Result<> advance(int day, std::span<double> state, std::span<double> flows) override {
        forcing_.evaluate(rates_, day, day, state);
        std::fill(leaving_.begin(), leaving_.end(), 0);
        for (std::size_t i = 0; i < flows.size(); ++i) {
            const Flow& flow = model_.flows[i];
            flows[i] = rates_.result(i);
            if (!(flows[i] >= 0) || std::isinf(flows[i]))
                return badRate(flow, flows[i], day);
            if (flow.from != Flow::outside)
                leaving_[flow.from] += flows[i];
        }
        for (std::size_t c = 0; c < state.size(); ++c) {
            if (leaving_[c] > state[c])
                scaleToEmpty(c, day, state[c], flows);
            state[c] = std::max(state[c] - leaving_[c], 0.0);
        }
        for (std::size_t i = 0; i < flows.size(); ++i)
            if (model_.flows[i].to != Flow::outside)
                state[model_.flows[i].to] += flows[i];
        return {};
    }

    [[nodiscard]] std::optional<Message> note() const override { return note_; }

private:
    void scaleToEmpty(std::size_t compartment, int day, double held, std::span<double> flows) {
        for (std::size_t i = 0; i < flows.size(); ++i)
            if (model_.flows[i].from == static_cast<int>(compartment))
                flows[i] *= held / leaving_[compartment];
        if (!note_ && leaving_[compartment] > held * (1 + 1e-12))
            note_ = message("One day is too coarse a step here: on day %1 more would leave %2 than it holds. "
                            "The adaptive solver is more accurate.",
                            day, model_.compartments[compartment].name);
    }

    const Model& model_;
    Forcing& forcing_;
    Evaluator rates_;
    std::vector<double> leaving_;
    std::optional<Message> note_;
};

} // namespace

std::unique_ptr<Stepper> makeDailyStepper(const Model& model, Forcing& forcing) {
    return std::make_unique<DailyStepper>(model, forcing);
}

} // namespace epifront
