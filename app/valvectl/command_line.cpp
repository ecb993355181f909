#include "app/cli/command_line.h"

#include "app/valvectl/manual.h"
#include "app/wiring/adapters.h"
#include "app/wiring/families.h"
#include "core/production/results/result_store.h"

#include <CLI/CLI.hpp>

namespace vb::cli {
namespace {

std::function<void(const std::vector<std::string>&)> appendTo(QStringList& values) {
    return [&values](const std::vector<std::string>& given) {
        for (const std::string& each : given)
            values << QString::fromStdString(each);
    };
}
/// CLI11 would read "010" as octal, and address another station.
CLI::Validator decimal() {
    return {[](std::string& given) {
                bool ok = false;
                const int number = QString::fromStdString(given).toInt(&ok);
                if (ok)
                    given = std::to_string(number);
                return ok ? std::string() : given + " is not a decimal number";
            },
            ""};
}

/// Made apart from the registry, which must wait for the language.
QStringList builtInKeys() {
    QStringList keys;
    for (const Family& each : makeBuiltInFamilies())
        keys << each.key;
    return keys;
}

/// "a, b or c", in lines that fit the help.
std::string choicesText(const QStringList& choices) {
    constexpr qsizetype width = 90;
    QString text;
    for (const QString& each : choices) {
        if (!text.isEmpty())
            text += &each == &choices.back() ? " or " : ", ";
        if (text.size() - text.lastIndexOf('\n') + each.size() > width)
            text.back() = '\n';
        text += each;
    }
    return text.toStdString();
}

/// The options of each kind of link.
std::string linkOptionsText() {
    QStringList lines{"Link options follow a \"?\", joined by \"&\":"};
    for (const LinkKind& kind : allLinkKinds()) {
        QStringList keys;
        for (const LinkOption& option : kind.options)
            if (option.use != LinkOption::Use::Secret)
                keys << option.key;
        if (lines.filter("  " + kind.scheme + ':').isEmpty())
            lines << ("  " + kind.scheme + ':').leftJustified(13) + keys.join(", ");
    }
    return lines.join('\n').toStdString();
}

/// Without the options that `shared`, which may be null, has too.
CommandHelp helpOf(const CLI::App& app, const CLI::App* shared) {
    const auto text = QString::fromStdString;
    CommandHelp help{text(app.get_name()), text(app.get_description()), text(app.get_footer())};
    for (const CLI::Option* each : app.get_options())
        if (shared == nullptr || shared->get_option_no_throw(each->get_name()) == nullptr)
            help.options.push_back({text(each->get_name()),
                                    each->get_items_expected_max() > 0 ? text(each->get_type_name()) : QString(),
                                    text(each->get_description()), each->get_required(), each->get_expected_max() > 1});
    return help;
}

void declareManualCommand(CLI::App& app) {
    static const std::map<std::string, QString (*)(const ProgramHelp&)> writers{
        {"man", manPageOf}, {"bash", bashCompletionOf}, {"fish", fishCompletionOf}};
    CLI::App* command = app.add_subcommand("manual", "Print the man page, or the completion script of a shell");
    command->footer("Example:\n  valvectl manual man | man -l -\n  source <(valvectl manual bash)");
    const CLI::Option* form = command->add_option("FORM")->required()->check(CLI::IsMember(writers));
    command->callback([&app, form] {
        ProgramHelp help{helpOf(app, nullptr)};
        for (const CLI::App* each : std::as_const(app).get_subcommands({}))
            help.commands.push_back(helpOf(*each, &app));
        help.families = builtInKeys();
        help.links = linkStarts();
        std::cout << writers.at(form->as<std::string>())(help).toStdString();
        throw CLI::Success();
    });
}

/// A complaint about an argument repeats it, and a misplaced one may be a database's URL.
QString withoutPasswords(QString message, const QStringList& arguments) {
    for (const QString& given : arguments)
        if (const QString value = given.startsWith('-') ? given.section('=', 1) : given; !value.isEmpty())
            message.replace(value, withoutPassword(value));
    return message;
}

} // namespace

CommandLine::CommandLine()
    : app_(std::make_unique<CLI::App>("Commissions valve amplifiers and drives.", "valvectl")), current_(app_.get()) {
    app_->set_version_flag("--version", "valvectl " VALVEBENCH_VERSION);
    app_->require_subcommand(0, 1);
    app_->footer(
        "Try it without hardware:\n"
        "  valvectl scan --link sim\n"
        "  valvectl set imin_a=450mA --store --link sim --device dsv\n"
        "  valvectl drive --setpoint 40 --for 2 --allow-motion --link sim --device dsv\n\n" +
        linkOptionsText() +
        "\n\nExit codes: 0 done; 1 differences found, or the unit failed its test; 2 bad usage, value or file, and\n"
        "nothing was written; 3 the link or the device failed or refused.\n"
        "\"valvectl COMMAND --help\" explains a command.");
    targetOptions();
    for (const auto declare : {declareBusCommands, declareParameterCommands, declareSetCommands, declareCurveCommands,
                               declareProcessCommands, declareScopeCommands, declareTuningCommands, declareFileCommands,
                               declareProductionCommands, declareResultCommands, declareMachineCommands,
                               declareServeCommand, declareSimulationCommands, declareHelpCommands})
        declare(*this);
    declareManualCommand(*app_);
}

CommandLine::~CommandLine() = default;

void CommandLine::targetOptions() {
    static const std::string links = choicesText(linkForms());
    static const std::string families = choicesText(builtInKeys() << "one that you have imported");
    text("--machine", options.machine, "FILE", "A machine file, which knows its devices by name");
    text("--target", options.target, "NAME", "The machine's device; it stands for the options below");
    text("--link", options.link, "LINK", links.c_str());
    text("--device", options.device, "FAMILY", families.c_str());
    current_
        ->add_option_function<int>(
            "--address", [this](int value) { options.address = value; }, "The station's address, or the IO-Link port")
        ->transform(decimal());
    current_
        ->add_option_function<int>(
            "--module", [this](int value) { options.module = value; }, "A DMA-22 module (default 1)")
        ->transform(decimal());
    text("--description", options.description, "FILE", "The device's GSD, IODD, EDS or XDD file");
    texts("--slot", options.slots, "MODULE", "A GSD module by name or number, once per slot");
    texts("--assume", options.assume, "KEY=VALUE", "A setting that the device cannot tell, such as supply_voltage=12");
    current_->add_flag("--any-ident", options.anyIdent,
                       "Take a PROFIBUS station for this family although its ident does not say so");
    current_->add_flag("--json", options.json, "Print the result as JSON");
}

void CommandLine::command(const char* name, Command function, const char* summary, const std::string& example) {
    current_ = app_->add_subcommand(name, summary);
    current_->footer("Example:\n  valvectl " + example);
    current_->callback([this, function] { chosen = function; });
    targetOptions();
}

void CommandLine::arguments(const char* name, int fewest, int most) {
    CLI::Option* option = current_->add_option_function<std::vector<std::string>>(name, appendTo(options.arguments));
    option->required(fewest > 0)->type_name("");
    if (most == 1)
        option->expected(1)->allow_extra_args(false);
}

void CommandLine::text(const char* name, QString& value, const char* placeholder, const char* help) {
    current_
        ->add_option_function<std::string>(
            name, [&value](const std::string& given) { value = QString::fromStdString(given); }, help)
        ->type_name(placeholder);
}

void CommandLine::texts(const char* name, QStringList& values, const char* placeholder, const char* help) {
    current_->add_option_function<std::vector<std::string>>(name, appendTo(values), help)
        ->type_name(placeholder)
        ->allow_extra_args(false);
}

void CommandLine::flag(const char* name, bool& value, const char* help) {
    current_->add_flag(name, value, help);
}

void CommandLine::text(const char* name, const char* placeholder, const char* help) {
    const auto keep = [&values = options.named[name]](const std::string& given) {
        values = {QString::fromStdString(given)};
    };
    current_->add_option_function<std::string>(name, keep, help)->type_name(placeholder);
}

void CommandLine::texts(const char* name, const char* placeholder, const char* help) {
    texts(name, options.named[name], placeholder, help);
}

void CommandLine::flag(const char* name, const char* help) {
    current_->add_flag_callback(name, [&values = options.named[name]] { values << QString(); }, help);
}

std::optional<int> CommandLine::parse(int argc, char** argv) {
    try {
        app_->parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        std::ostringstream complaint;
        const int code = app_->exit(error, std::cout, complaint);
        const std::string message =
            withoutPasswords(QString::fromStdString(complaint.str()), QStringList(argv + 1, argv + argc)).toStdString();
        std::cerr << message;
        if (code != 0 &&
            std::any_of(argv + 1, argv + argc, [](const char* each) { return qstrcmp(each, "--json") == 0; }))
            printError(BadUsage, QString::fromStdString(message).trimmed());
        return code == 0 ? Done : BadUsage;
    }
    if (chosen != nullptr)
        return std::nullopt;
    std::cerr << app_->help();
    return BadUsage;
}

Result<> CommandLine::parse(const QStringList& arguments) {
    const auto notServed = [] { return usageError("This is not served. Run it as a command of its own."); };
    app_->get_subcommand("manual")->disabled();
    std::vector<std::string> reversed;
    for (auto each = arguments.rbegin(); each != arguments.rend(); ++each)
        reversed.push_back(each->toStdString());
    try {
        app_->parse(reversed);
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() == 0)
            return notServed();
        return usageError(withoutPasswords(error.what(), arguments));
    }
    return chosen != nullptr ? Result<>() : usageError("Name a command.");
}

} // namespace vb::cli
