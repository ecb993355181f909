#pragma once

#include <QStringList>

#include <vector>

/// The man page and the shell completions, made from the commands as they are declared.
namespace vb::cli {

struct OptionHelp {
    /// With its dashes, unless it is an argument.
    QString name;
    /// Empty for a flag.
    QString placeholder;
    QString help;
    bool isRequired = false;
    bool repeats = false;

    bool isArgument() const { return !name.startsWith('-'); }
};

struct CommandHelp {
    QString name;
    QString summary;
    /// A heading that ends in a colon, then indented command lines, then perhaps prose.
    QString footer;
    /// A command's own. Those that all commands take are the program's.
    std::vector<OptionHelp> options;
};

struct ProgramHelp {
    CommandHelp program;
    std::vector<CommandHelp> commands;
    QStringList families;
    /// How each link string starts.
    QStringList links;
};

/// In roff, with the man macros.
QString manPageOf(const ProgramHelp& help);
QString bashCompletionOf(const ProgramHelp& help);
QString fishCompletionOf(const ProgramHelp& help);

} // namespace vb::cli
