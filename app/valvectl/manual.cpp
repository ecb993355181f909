#include "app/valvectl/manual.h"

namespace vb::cli {
namespace {

/// One line, which roff prints as it is.
QString roffLine(const QString& text) {
    QString escaped;
    for (const char32_t letter : text.toUcs4()) {
        if (letter == '\\' || letter == '\'' || letter == '-')
            escaped += letter == '\\' ? "\\e" : letter == '-' ? "\\-" : "\\(aq";
        else if (letter > 126)
            escaped += QString("\\[u%1]").arg(QString::number(letter, 16).toUpper(), 4, '0');
        else
            escaped += letter == '\n' ? QChar(' ') : QChar(letter);
    }
    return escaped.startsWith('.') ? "\\&" + escaped : escaped;
}

QStringList roffOptions(const std::vector<OptionHelp>& options) {
    QStringList lines;
    for (const OptionHelp& each : options)
        if (!each.isArgument())
            lines << ".TP"
                  << "\\fB" + roffLine(each.name) + "\\fR" +
                         (each.placeholder.isEmpty() ? QString() : " \\fI" + roffLine(each.placeholder) + "\\fR")
                  << roffLine(each.help);
    return lines;
}

QStringList roffExamples(const QString& footer) {
    QStringList lines;
    for (const QString& line : footer.split('\n'))
        if (line.startsWith(' '))
            lines << ".IP" << "$ " + roffLine(line.trimmed());
    return lines;
}

QString usageOf(const CommandHelp& command) {
    QString usage = command.name;
    for (const OptionHelp& each : command.options)
        if (const QString name = each.name + (each.repeats ? "..." : ""); each.isArgument())
            usage += ' ' + (each.isRequired ? name : '[' + name + ']');
    return usage;
}

QString optionNames(const std::vector<OptionHelp>& options) {
    QStringList names;
    for (const OptionHelp& each : options)
        if (!each.isArgument())
            names << each.name;
    return names.join(' ');
}

QString fishText(QString text) {
    return '\'' + text.simplified().replace('\\', "\\\\").replace('\'', "\\'") + '\'';
}

} // namespace

QString manPageOf(const ProgramHelp& help) {
    QStringList lines{".TH VALVECTL 1 \"\" \"Valvebench " VALVEBENCH_VERSION "\" \"User Commands\"", R"(.nh
.ad l
.SH NAME
valvectl \- commission valve amplifiers, positioners and drives
.SH SYNOPSIS
.B valvectl
.IR COMMAND " [" ARGUMENTS "] [" OPTIONS ]
.SH DESCRIPTION
The command line of Valvebench. It is the master of a PROFIBUS, DeviceNet or IO\-Link line, and remembers no device.
Nothing moves without \fB\-\-allow\-motion\fR. Ctrl\-C stops, but is not an emergency stop.
Standard output carries only the result; messages go to standard error.)"};
    lines << roffExamples(help.program.footer) << ".SH OPTIONS" << roffOptions(help.program.options) << ".SH COMMANDS";
    for (const CommandHelp& command : help.commands)
        lines << ".SS " + roffLine(usageOf(command)) << roffLine(command.summary + '.') << roffExamples(command.footer)
              << roffOptions(command.options);
    lines << R"(.SH EXIT STATUS
.IP 0
Done.
.IP 1
Differences were found, or the unit failed its test.
.IP 2
Bad usage, value or file. Nothing was written.
.IP 3
The link or the device failed or refused.
.SH ENVIRONMENT
.IP "VALVEBENCH_USER, VALVEBENCH_PASSWORD, VALVEBENCH_TOKEN"
The credentials for an IO\-Link master.
.IP VALVEBENCH_DB_PASSWORD
The password for a PostgreSQL server.
.IP VALVEBENCH_FIRMWARE_PASSWORD
The password of a firmware package.
.SH SEE ALSO
.BR valvebench (1),
and the manual in
.IR /usr/share/doc/valvebench .
)";
    return lines.join('\n');
}

QString bashCompletionOf(const ProgramHelp& help) {
    QStringList names;
    QStringList cases;
    for (const CommandHelp& command : help.commands) {
        names << command.name;
        cases << QString("      %1) command=$word options='%2' ;;").arg(command.name, optionNames(command.options));
    }
    return QString(R"sh(# shellcheck shell=bash
_valvectl() {
  local current=${COMP_WORDS[COMP_CWORD]} command='' options='' words='' word
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    [[ -n $command ]] || case $word in
%1
    esac
  done
  case ${COMP_WORDS[COMP_CWORD-1]} in
    --device) words='%2' ;;
    --link) words='%3' ;;
    --verdict) words='pass fail aborted' ;;
    *)
      if [[ $current == -* ]]; then
        words="$options %4"
      elif [[ -z $command ]]; then
        words='%5'
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
  [[ ${COMPREPLY[0]:-} != *[:/] ]] || compopt -o nospace 2>/dev/null
  return 0
}
complete -o default -F _valvectl valvectl
)sh")
        .arg(cases.join('\n'), help.families.join(' '), help.links.join(' '), optionNames(help.program.options),
             names.join(' '));
}

QString fishCompletionOf(const ProgramHelp& help) {
    QString text;
    const auto addOptions = [&](const std::vector<OptionHelp>& options, const QString& condition) {
        for (const OptionHelp& each : options)
            if (!each.isArgument())
                text += "complete -c valvectl" + condition + " -l " + each.name.mid(2) +
                        (each.placeholder.isEmpty() ? "" : " -r") + " -d " + fishText(each.help) + '\n';
    };
    addOptions(help.program.options, {});
    for (const CommandHelp& command : help.commands) {
        text += "complete -c valvectl -f -n __fish_use_subcommand -a " + command.name + " -d " +
                fishText(command.summary) + '\n';
        addOptions(command.options, " -n '__fish_seen_subcommand_from " + command.name + '\'');
    }
    return text + "complete -c valvectl -l device -x -a " + fishText(help.families.join(' ')) +
           "\ncomplete -c valvectl -l link -x -a " + fishText(help.links.join(' ')) + '\n';
}

} // namespace vb::cli
