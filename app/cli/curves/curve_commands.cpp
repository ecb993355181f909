#include "app/cli/command_line.h"
#include "app/cli/curves/curve_output.h"
#include "app/cli/json.h"
#include "core/curves/edits.h"
#include "core/curves/measurement_file.h"
#include "core/formats/files.h"
#include "core/model/units.h"
#include "core/procedures/actions.h"
#include "core/procedures/storing.h"

#include <QFileInfo>

namespace vb::cli {
namespace {

using curves::Points;
using curves::Rules;

/// The curves of a device, or offline those of a family with its defaults.
struct CurveWork {
    Invocation& run;
    DevicePtr device;
    std::vector<Rules> all;
    Values held;
    /// The curve that is shown or changed.
    const Rules* rules = nullptr;
    /// Those after the verb and the curve.
    QStringList arguments;
    QJsonObject json;

    Points present() const { return pointsIn(*rules, held).value_or(Points()); }
};

Result<> loadCurves(CurveWork& work) {
    Invocation& run = work.run;
    const auto family = run.family();
    VB_TRY(family);
    const auto own = (*family)->describe({});
    if (!own || !(*own)->curves)
        return usageError(Msg::tr("This family has no curves."));
    std::shared_ptr<const Layout> layout;
    if (run.options.link.isEmpty()) {
        const auto description = (*family)->describe({.descriptionFile = run.options.description});
        VB_TRY(description);
        const auto assumed = parseAssumptions(**description, run.options.assume);
        VB_TRY(assumed);
        layout = (*description)->resolve(*assumed);
        for (const Parameter& parameter : layout->parameters)
            if (parameter.defaultValue)
                work.held[parameter.key] = *parameter.defaultValue;
    } else {
        const auto device = run.device();
        VB_TRY(device);
        work.device = *device;
        layout = work.device->layout();
    }
    const auto all = curves::rulesOf(**own, *layout);
    VB_TRY(all);
    work.all = *all;
    if (work.device) {
        const auto held = readCurves(*work.device, work.all, run.task);
        VB_TRY(held);
        work.held = *held;
        std::erase_if(work.all, [&](const Rules& each) { return !pointsIn(each, work.held); });
    }
    return {};
}

Result<const Rules*> curveNamed(const CurveWork& work, const QString& name) {
    if (work.all.empty())
        return usageError(Msg::tr("The device has no curve in its present mode or version."));
    if (const Rules* found = findKey(work.all, name.toLower()))
        return found;
    QStringList keys;
    for (const Rules& each : work.all)
        keys << each.key;
    return usageError(Msg::tr("There is no curve \"%1\". Choose from: %2.").arg(name, keys.join(", ")));
}

Result<std::pair<Table, curves::Columns>> withColumns(Result<Table> table, const Options& options = {}) {
    VB_TRY(table);
    const auto columns = curves::findColumns(*table, options.text("--x-column"), options.text("--y-column"));
    VB_TRY(columns);
    return std::pair(std::move(*table), *columns);
}

Result<Points> takeGiven(const CurveWork& work, const Result<curves::GivenPoints>& given) {
    VB_TRY(given);
    auto exact = takeExactly(*work.rules, *given);
    if (exact)
        return exact;
    auto nearest = takeFitted(*work.rules, *given);
    if (!work.run.options.has("--fit"))
        return nearest ? usageError(Msg::tr("%1 Add --fit to take the nearest legal curve.").arg(exact.error().message))
                       : exact;
    if (nearest)
        tell(Msg::tr("%1 The nearest legal curve is taken instead.").arg(exact.error().message));
    return nearest;
}

Result<Points> typedPoints(CurveWork& work) {
    return takeGiven(work, pointsOfText(*work.rules, work.arguments.join(' ')));
}

Result<Points> importedPoints(CurveWork& work) {
    const auto file = withColumns(readTable(work.arguments.front(), {}, curves::curveTableLimit), work.run.options);
    VB_TRY(file);
    return takeGiven(work, pointsOfTable(*work.rules, file->first, file->second));
}

Result<Points> presetPoints(CurveWork& work) {
    const QStringList shapes{"linear", "progressive", "degressive", "equal-percentage"};
    const qsizetype shape = shapes.indexOf(work.arguments.front().toLower().replace('_', '-'));
    if (shape < 0)
        return usageError(
            Msg::tr("There is no preset \"%1\". Choose from: %2.").arg(work.arguments.front(), shapes.join(", ")));
    curves::Preset preset{static_cast<curves::Shape>(shape)};
    if (work.run.options.has("--strength")) {
        const auto number = parseNumber(work.run.options.text("--strength"));
        if (!number || !number->unit.isEmpty())
            return usageError(Msg::tr("--strength needs a plain number."));
        preset.strength = number->number;
    }
    return presetCurve(*work.rules, work.present(), preset);
}

Result<Points> mirroredPoints(CurveWork& work) {
    const Rules& from = *work.rules;
    const Points points = work.present();
    work.rules = findKey(work.all, from.mirror);
    if (work.rules == nullptr)
        return usageError(Msg::tr("This curve has no counterpart on this device."));
    return mirrored(from, points, *work.rules);
}

Result<curves::Polyline> measuredWith(const CurveWork& work) {
    const Rules& rules = *work.rules;
    const QString given = work.run.options.text("--measured-with");
    if (given.isEmpty() && !work.device)
        return usageError(
            Msg::tr("Without a device, say with --measured-with which curve was active while measuring."));
    if (given.isEmpty()) {
        tell(Msg::tr("The measurement is taken to have been made with the device's present settings."));
        return activeLine(rules, work.held);
    }
    if (given.toLower() == "off") {
        if (!rules.onOff)
            return usageError(Msg::tr("This curve is always on. Give the points that it had while measuring."));
        return straightLine(rules);
    }
    auto points = pointsOfText(rules, given);
    if (!points && (!given.contains(':') || QFileInfo::exists(given)))
        points = withColumns(readTable(given, {}, curves::curveTableLimit)).and_then([&](const auto& file) {
            return pointsOfTable(rules, file.first, file.second);
        });
    const auto legal = points.and_then([&](const curves::GivenPoints& each) { return takeExactly(rules, each); });
    if (!legal)
        return about("--measured-with", legal.error());
    return lineOf(rules, *legal);
}

Result<Points> linearisedPoints(CurveWork& work) {
    const Rules& rules = *work.rules;
    const auto file =
        withColumns(curves::readMeasurementTable(work.arguments.front(), work.run.task), work.run.options);
    VB_TRY(file);
    const auto measurement = measurementOf(rules, file->first, file->second);
    VB_TRY(measurement);
    const auto active = measuredWith(work);
    VB_TRY(active);
    const Points start = work.device ? work.present() : Points{{rules.x.snap(active->front().x()), 0}};
    const auto result = linearise(rules, *measurement, *active, openingOf(rules, start));
    if (!result)
        return about(file->first.source, result.error());
    work.json["linearisation"] = linearisationJson(*result);
    tell(Msg::tr("Largest error: %1 % of the span before, and %2 % predicted after.")
             .arg(formatNumber(result->errorBefore, 2), formatNumber(result->errorAfter, 2)));
    for (const QString& warning : result->warnings)
        tell(warning);
    return result->points;
}

struct CurveVerb {
    QString key;
    QString operands;
    /// Null if it changes no points.
    Result<Points> (*make)(CurveWork&) = nullptr;
    bool needsDevice = false;
};

Result<CurveVerb> verbOf(const Options& options) {
    const std::vector<CurveVerb> verbs{{"list", ""},
                                       {"show", "CURVE"},
                                       {"set", "CURVE X:Y...", typedPoints},
                                       {"preset", "CURVE SHAPE", presetPoints},
                                       {"mirror", "CURVE", mirroredPoints, true},
                                       {"import", "CURVE FILE", importedPoints},
                                       {"linearise", "CURVE FILE", linearisedPoints},
                                       {"on", "CURVE", nullptr, true},
                                       {"off", "CURVE", nullptr, true}};
    const CurveVerb* verb = findKey(verbs, options.arguments.value(0, "list").toLower().replace("ize", "ise"));
    const qsizetype given = std::max<qsizetype>(options.arguments.size() - 1, 0);
    const qsizetype wanted = verb != nullptr ? verb->operands.split(' ', Qt::SkipEmptyParts).size() : 0;
    if (verb == nullptr || given < wanted || (given > wanted && verb->key != "set")) {
        QStringList forms;
        for (const CurveVerb& each : verbs)
            forms << ("  valvectl curve " + each.key + ' ' + each.operands);
        return usageError(Msg::tr("Use one of these forms:\n%1").arg(forms.join('\n')));
    }
    const std::map<QString, QStringList> owners{{"--strength", {"preset"}},
                                                {"--fit", {"set", "import"}},
                                                {"--measured-with", {"linearise"}},
                                                {"--x-column", {"import", "linearise"}},
                                                {"--y-column", {"import", "linearise"}},
                                                {"--on", {"set", "preset", "mirror", "import", "linearise"}},
                                                {"--save", {"show", "set", "preset", "mirror", "import", "linearise"}}};
    for (const auto& [option, keys] : owners)
        if (options.has(option) && !keys.contains(verb->key))
            return usageError(Msg::tr("%1 does not go with \"curve %2\".").arg(option, verb->key));
    if (options.store && (verb->key == "list" || verb->key == "show"))
        return usageError(Msg::tr("%1 does not go with \"curve %2\".").arg("--store", verb->key));
    if (options.link.isEmpty() && (verb->needsDevice || options.store || options.has("--on") || options.address))
        return usageError(Msg::tr("This needs a device. Name its link with --link."));
    return *verb;
}

/// The values that the device should hold afterwards.
Result<Values> wantedValues(CurveWork& work, const CurveVerb& verb) {
    Values wanted = work.held;
    if (verb.make != nullptr) {
        const auto points = verb.make(work);
        VB_TRY(points);
        for (const auto& [key, value] : valuesOf(*work.rules, *points))
            wanted[key] = value;
    }
    const auto& onOff = work.rules->onOff;
    if (verb.key == "off" && !onOff)
        return usageError(Msg::tr("This curve is always on."));
    if (onOff && verb.key == "off")
        wanted[onOff->parameter.key] = onOff->off;
    if (onOff && (verb.key == "on" || work.run.options.has("--on"))) {
        VB_TRY(checkSwitchingOn(work.all, *work.rules, wanted));
        wanted[onOff->parameter.key] = onOff->on;
    }
    return wanted;
}

Result<> saveCurve(const CurveWork& work, const Values& values) {
    const auto points = pointsIn(*work.rules, values);
    if (!work.run.options.has("--save"))
        return {};
    if (!points)
        return usageError(Msg::tr("The manual gives no default for this curve, so there is nothing to save."));
    return writeTable(work.run.options.text("--save"), pointsAsCsv(*work.rules, *points).toUtf8(),
                      work.run.options.tableStyle());
}

Result<> writeCurve(CurveWork& work, const Values& wanted) {
    const Invocation& run = work.run;
    auto plan = curves::planCurveWrites(*work.device, work.held, wanted, run.task);
    VB_TRY(plan);
    QJsonArray writes;
    QStringList warnings;
    for (const auto& [parameter, value, roundedFrom] : plan->writes) {
        writes << valueJson(parameter, value);
        if (parameter.needsConfirmation(value) && !warnings.contains(parameter.confirm))
            warnings << parameter.confirm;
    }
    work.json["writes"] = writes;
    if (plan->reshapesWhileRunning)
        warnings << runningWarning();
    const auto before = work.device->layout();
    if (run.options.has("--dry-run")) {
        warnings << Msg::tr("Dry run: nothing was written. Values that would change: %1.").arg(writes.size());
        tell(warnings.join('\n'));
        return {};
    }
    if (!plan->confirmations.isEmpty() && !run.options.yes)
        return usageError(Msg::tr("%1\nNothing was written. Add --yes to go ahead.").arg(warnings.join('\n')));
    const WriteReport report = applyWrites(*work.device, *plan, run.task);
    if (!report.outcome && !report.written.empty())
        return Failure(
            {report.outcome.error().kind,
             Msg::tr("%1 The curve may be part old and part new. Run the command again before the valve is used.")
                 .arg(report.outcome.error().message)});
    VB_TRY(report.outcome);
    work.json["written"] = true;
    tell(writes.isEmpty() ? Msg::tr("The device holds this already.") : Msg::tr("Written and read back."));
    const auto layout = work.device->layout();
    tellNewNotices(*before, *layout);
    if (run.options.store && findKey(layout->actions, "store") != nullptr) {
        VB_TRY(storeParameters(*work.device, run.task));
        tell(Msg::tr("Stored."));
    }
    return {};
}

Result<> curve(Invocation& run) {
    const auto verb = verbOf(run.options);
    VB_TRY(verb);
    CurveWork work{.run = run, .arguments = run.options.arguments.mid(2), .json = {{"written", false}}};
    VB_TRY(loadCurves(work));
    if (!work.device)
        tell(Msg::tr("Offline: this starts from the documented defaults, and writes to no device."));
    if (verb->key == "list") {
        QJsonArray list;
        for (const Rules& each : work.all)
            list << curveJson(each, work.held);
        if (list.isEmpty())
            tell(Msg::tr("The device has no curve in its present mode or version."));
        run.print({{"curves", list}}, curveList(work.all, work.held));
        return {};
    }
    const auto named = curveNamed(work, run.options.arguments.at(1));
    VB_TRY(named);
    work.rules = *named;
    const auto wanted = wantedValues(work, *verb);
    VB_TRY(wanted);
    VB_TRY(saveCurve(work, *wanted));
    if (work.device && verb->key != "show") {
        VB_TRY(writeCurve(work, *wanted));
    }
    work.json["curve"] = curveJson(*work.rules, *wanted);
    run.print(work.json, pointTable(*work.rules, *wanted, work.device ? work.held : *wanted));
    for (const QString& remark : work.rules->remarks)
        tell(remark);
    if (const QJsonValue problem = work.json["curve"].toObject().value("problem"); problem.isString())
        tell(problem.toString());
    if (work.device && activityOf(*work.rules, *wanted) != curves::Activity::On)
        tell(Msg::tr("The curve is not switched on, so its points have no effect. \"valvectl curve on %1\" does that.")
                 .arg(work.rules->key));
    return {};
}

} // namespace

void declareCurveCommands(CommandLine& line) {
    line.command("curve", curve, "Show, shape or linearise a device's curves; offline without --link",
                 "curve list --link sim --device dsv\n"
                 "  valvectl curve show a --save a.csv --link sim --device dsv\n"
                 "  valvectl curve set positive 20:0 60:40 100:100 --store --link sim --device 4wrae\n"
                 "  valvectl curve preset a progressive --on --link sim --device dsv\n"
                 "  valvectl curve mirror a --link sim --device dsv\n"
                 "  valvectl curve import b a.csv --link sim --device dsv\n"
                 "  valvectl curve linearise a flow.csv --dry-run --link sim --device dsv\n"
                 "  valvectl curve off a --link sim --device dsv\n\n"
                 "Presets: linear, progressive, degressive, equal-percentage. \"mirror\" copies the named curve to\n"
                 "its counterpart.");
    line.arguments("ARGUMENTS", 0, -1);
    line.text("--strength", "NUMBER", "A preset's exponent (default 2) or rangeability (default 50)");
    line.flag("--fit", "Take the nearest legal curve if the points break a rule");
    line.text("--measured-with", "CURVE",
              "The curve that was active while measuring: off, points or a CSV file\n(default: the device's)");
    line.text("--x-column", "COLUMN", "The set value's column, by title or number");
    line.text("--y-column", "COLUMN", "The output's or measured value's column");
    line.text("--save", "FILE", "Save the resulting points as CSV or .xlsx");
    declareTableStyle(line);
    line.flag("--on", "Also switch the curve on");
    line.flag("--dry-run", "Show the result and write nothing");
    line.flag("--store", line.options.store, "Make the values permanent afterwards");
    line.flag("--yes", line.options.yes, "Accept the device's warnings");
}

} // namespace vb::cli
