#include "core/production/recipe.h"

namespace vb {

bool Recipe::moves(const recipe::Step& step) const {
    const auto actionMoves = [this](const QString& key) {
        return std::ranges::any_of(description->actions, [&](const Variants<Action>& entry) {
            Action action;
            bool everMoves = false;
            for (const auto& layer : entry.layers) {
                layer.apply(action);
                everMoves = everMoves || action.moves;
            }
            return everMoves && action.key == key;
        });
    };
    if (const auto* act = std::get_if<recipe::Act>(&step.work))
        return actionMoves(act->action.text.toLower().replace('-', '_'));
    if (const auto* drive = std::get_if<recipe::Drive>(&step.work))
        return !drive->outputs.empty();
    return std::holds_alternative<recipe::Sweep>(step.work);
}

bool Recipe::moves() const {
    return std::ranges::any_of(steps, [this](const recipe::Step& step) { return moves(step); });
}

QString titleOf(const recipe::Step& step) {
    return step.name.isEmpty() ? Msg::tr("step %1").arg(step.number)
                               : Msg::tr("step %1 (%2)").arg(QString::number(step.number), step.name);
}

} // namespace vb
