#include "app/cli/production/recipe_output.h"

#include <QJsonArray>

namespace vb::cli {

void printRecipe(const Invocation& run, const Recipe& recipe) {
    QJsonArray steps;
    std::vector<QStringList> table{{Msg::tr("%1, a recipe for the %2").arg(recipe.name, recipe.family->model)}};
    for (const recipe::Step& step : recipe.steps) {
        steps << QJsonObject{{"name", step.name}, {"line", step.line}, {"moves", recipe.moves(step)}};
        table.push_back({QString::number(step.number), step.name, recipe.moves(step) ? Msg::tr("moves") : QString()});
    }
    QJsonArray values;
    for (const recipe::UnitValue& value : recipe.values) {
        values << QJsonObject{{"key", value.key}, {"name", value.name}, {"required", !value.fallback}};
        table.push_back({QString("--value %1=%2  (%3)").arg(value.key, value.fallback.value_or("..."), value.name)});
    }
    run.print({{"recipe", recipe.name},
               {"recipe_hash", recipe.hash},
               {"family", recipe.family->key},
               {"moves", recipe.moves()},
               {"values", values},
               {"steps", steps}},
              table);
}

Result<> showRecipe(const Invocation& run, const QString& path) {
    return readRecipe(path, run.wiring.families()).map([&](const Recipe& recipe) { printRecipe(run, recipe); });
}

} // namespace vb::cli
