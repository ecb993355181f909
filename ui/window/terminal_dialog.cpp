#include "ui/window/terminal_dialog.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTimer>

namespace vb::ui {

TerminalDialog::TerminalDialog(Backend& backend, QWidget* parent)
    : QDialog(parent),
      backend_(backend),
      port_(new QComboBox),
      baud_(new QComboBox),
      open_(new QPushButton(tr("Open"))),
      view_(new QPlainTextEdit),
      input_(new QComboBox),
      ending_(new QComboBox),
      hex_(new QCheckBox(tr("Hex"))),
      message_(new Banner) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Terminal"));
    view_->setObjectName("terminal_view");
    view_->setReadOnly(true);
    view_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    view_->setPlaceholderText(tr("Pick a port and open it. What you send is not checked in any way."));
    auto* column = new QVBoxLayout(this);
    column->addLayout(makePortRow());
    column->addWidget(view_, 1);
    column->addWidget(message_);
    column->addLayout(makeInputRow());
    for (QPushButton* each : findChildren<QPushButton*>())
        each->setAutoDefault(false);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &TerminalDialog::collect);
    timer->start(40);
    listPorts(PortSource::Serial);
    resize(fontMetrics().horizontalAdvance('0') * 88, fontMetrics().height() * 27);
}

QLayout* TerminalDialog::makePortRow() {
    port_->setObjectName("terminal_port");
    port_->setAccessibleName(tr("Port"));
    port_->setEditable(true);
    port_->lineEdit()->setPlaceholderText(tr("Pick or type a port"));
    baud_->setAccessibleName(tr("Baud rate"));
    baud_->addItems({"1200", "2400", "4800", "9600", "19200", "38400", "57600", "115200", "230400"});
    baud_->setCurrentText("115200");
    open_->setObjectName("terminal_open");
    auto* search = new QPushButton(tr("Search Bluetooth"));
    auto* log = new QPushButton(icon("save"), tr("Log to file…"));
    connect(open_, &QPushButton::clicked, this, &TerminalDialog::toggle);
    connect(search, &QPushButton::clicked, this, [this] { listPorts(PortSource::Bluetooth); });
    connect(log, &QPushButton::clicked, this, [this] {
        askForFileToSave(this, tr("Log to file"), tr("Logs (*.log)"), "log",
                         [this](const QString& path) { logTo(path); });
    });
    auto* row = new QHBoxLayout;
    row->addWidget(port_, 1);
    for (QWidget* each : std::initializer_list<QWidget*>{search, baud_, open_, log})
        row->addWidget(each);
    return row;
}

QLayout* TerminalDialog::makeInputRow() {
    input_->setObjectName("terminal_input");
    input_->setAccessibleName(tr("Line to send"));
    input_->setEditable(true);
    input_->setCompleter(nullptr);
    input_->setInsertPolicy(QComboBox::NoInsert);
    input_->lineEdit()->setPlaceholderText(tr("Enter sends; Up recalls earlier lines"));
    ending_->setAccessibleName(tr("Line ending"));
    for (const auto& [name, bytes] :
         {std::pair<QString, QByteArray>("CR", "\r"), {"LF", "\n"}, {"CR LF", "\r\n"}, {tr("None"), ""}})
        ending_->addItem(name, bytes);
    hex_->setObjectName("terminal_hex");
    input_->addItem({});
    connect(input_->lineEdit(), &QLineEdit::returnPressed, this, &TerminalDialog::send);
    connect(hex_, &QCheckBox::toggled, this, [this](bool on) {
        view_->setPlainText(Terminal::textOf(shown_, on));
        ending_->setEnabled(!on);
    });
    auto* row = new QHBoxLayout;
    row->addWidget(input_, 1);
    row->addWidget(ending_);
    row->addWidget(hex_);
    return row;
}

void TerminalDialog::listPorts(PortSource source) {
    message_->setMessage(tr("Searching…"), Tone::Info);
    worker_.run(
        {}, [&backend = backend_, source](const Task&) { return backend.ports(source); },
        [this](const Result<std::vector<PortInfo>>& ports) {
            message_->setMessage(ports ? QString() : ports.error().message, Tone::Warning);
            const QString typed = port_->currentText();
            for (const PortInfo& port : ports.value_or(std::vector<PortInfo>()))
                if (port_->findData(port.path) < 0)
                    port_->addItem((port.path + "  " + port.description).trimmed(), port.path);
            port_->setEditText(typed);
        });
}

void TerminalDialog::logTo(const QString& path) {
    log_.close();
    log_.setFileName(path);
    if (log_.open(QIODevice::Append | QIODevice::Unbuffered))
        message_->setMessage(tr("What arrives is appended to %1.").arg(path), Tone::Info);
    else
        message_->setMessage(tr("Cannot write %1: %2.").arg(path, log_.errorString()), Tone::Danger);
}

void TerminalDialog::toggle() {
    const int listed = port_->findText(port_->currentText());
    const QString port = (listed >= 0 ? port_->itemData(listed).toString() : port_->currentText().trimmed()) +
                         "?baud=" + baud_->currentText();
    open_->setEnabled(false);
    // Closing waits for the port's thread, so it is the worker's job too.
    const auto work = [&backend = backend_, port, old = std::exchange(terminal_, nullptr)](const Task&) {
        return old ? std::shared_ptr<Terminal>() : backend.openTerminal(port);
    };
    worker_.run({}, work, [this](const Result<std::shared_ptr<Terminal>>& opened) {
        terminal_ = opened.value_or(nullptr);
        message_->setMessage(opened ? QString() : opened.error().message, Tone::Danger);
        open_->setEnabled(true);
        open_->setText(terminal_ ? tr("Close") : tr("Open"));
        port_->setEnabled(!terminal_);
        baud_->setEnabled(!terminal_);
        input_->setFocus();
    });
}

void TerminalDialog::send() {
    const QString line = input_->currentText();
    const Result<> sent = Terminal::bytesOf(line, hex_->isChecked(), ending_->currentData().toByteArray())
                              .and_then([this](const QByteArray& bytes) {
                                  return terminal_ ? terminal_->send(bytes) : usageError(tr("Open a port first."));
                              });
    message_->setMessage(sent ? QString() : sent.error().message, Tone::Danger);
    if (!sent)
        return;
    if (!line.isEmpty() && input_->itemText(input_->count() - 2) != line)
        input_->insertItem(input_->count() - 1, line);
    input_->setCurrentIndex(input_->count() - 1);
    input_->clearEditText();
}

void TerminalDialog::collect() {
    if (!terminal_)
        return;
    if (const Result<> state = terminal_->runner().lineState().value_or(Result<>()); !state)
        message_->setMessage(state.error().message, Tone::Danger);
    if (const QByteArray bytes = terminal_->takeReceived(); !bytes.isEmpty())
        append(bytes);
}

void TerminalDialog::append(const QByteArray& bytes) {
    constexpr qsizetype keptBytes = 16 << 10;
    if (log_.isOpen() && (log_.write(bytes) != bytes.size() || !log_.flush()))
        message_->setMessage(tr("Cannot write %1: %2.").arg(log_.fileName(), log_.errorString()), Tone::Danger);
    shown_ += bytes;
    if (shown_.size() > 2 * keptBytes) {
        shown_ = shown_.right(keptBytes);
        view_->setPlainText(Terminal::textOf(shown_, hex_->isChecked()));
    } else {
        view_->moveCursor(QTextCursor::End);
        view_->insertPlainText(Terminal::textOf(bytes, hex_->isChecked()));
    }
    view_->moveCursor(QTextCursor::End);
}

} // namespace vb::ui

#include "moc_terminal_dialog.cpp"
