#include "app/wiring/language.h"
#include "tests/support/window_driver.h"
#include "ui/machine/machine_session.h"

#include <QAbstractScrollArea>
#include <QAccessible>
#include <QComboBox>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabBar>
#include <QToolBar>
#include <QTranslator>

#include <gmock/gmock.h>

namespace vb::test {
namespace {

class SpokenLanguage {
public:
    explicit SpokenLanguage(const char* code) {
        qputenv("VALVEBENCH_LANGUAGE", code);
        installLanguage();
    }
    SpokenLanguage(const SpokenLanguage&) = delete;
    SpokenLanguage& operator=(const SpokenLanguage&) = delete;
    ~SpokenLanguage() {
        qDeleteAll(QApplication::instance()->findChildren<QTranslator*>());
        qputenv("VALVEBENCH_LANGUAGE", "en");
    }
};

/// The parts of a compound control are Qt's to name and to lay out.
bool isPartOfAControl(const QWidget& widget) {
    const QWidget* parent = widget.parentWidget();
    return widget.objectName().startsWith("qt_") || widget.inherits("QHeaderView") || widget.inherits("QTabBar") ||
           widget.inherits("QTableCornerButton") || parent->inherits("QComboBox") || parent->inherits("QLineEdit") ||
           parent->inherits("QTabBar");
}

/// What is wrong with a visible widget for someone with a small screen, a screen reader or no mouse.
QString flawOf(QWidget& widget) {
    if (const auto* area = qobject_cast<QScrollArea*>(&widget))
        return area->horizontalScrollBar()->maximum() > 0 ? "scrolls sideways" : "";
    if (const auto* label = qobject_cast<QLabel*>(&widget))
        return !label->wordWrap() && label->sizePolicy().horizontalPolicy() != QSizePolicy::Ignored &&
                       label->width() < label->sizeHint().width()
                   ? "is clipped"
                   : "";
    const bool isButton = widget.inherits("QAbstractButton");
    const bool isControl = isButton || widget.inherits("QLineEdit") || widget.inherits("QComboBox") ||
                           widget.inherits("QAbstractSpinBox") || widget.inherits("QSlider") ||
                           widget.inherits("QAbstractScrollArea");
    if (!isControl || isPartOfAControl(widget))
        return {};
    if (isButton && widget.width() < widget.minimumSizeHint().width())
        return "is clipped";
    // A tool bar repeats the menus.
    if (isButton && (widget.focusPolicy() & Qt::TabFocus) == 0 && !widget.parentWidget()->inherits("QToolBar"))
        return "cannot be reached by keyboard";
    return QAccessible::queryAccessibleInterface(&widget)->text(QAccessible::Name).isEmpty() ? "has no accessible name"
                                                                                             : "";
}

class EveryPage : public testing::TestWithParam<const char*>, public SpokenLanguage, public WindowDriver {
protected:
    EveryPage() : SpokenLanguage(GetParam()) {}

    void inspectPages() {
        forEachPage([&](const QStringList& titles) {
            ++pages;
            const std::string page = (window->windowTitle() + ": " + titles.join(", ")).toStdString();
            EXPECT_EQ(window->size(), QSize(1366, 768)) << page;
            for (QWidget* each : window->findChildren<QWidget*>())
                if (const QString flaw = each->isVisible() ? flawOf(*each) : QString(); !flaw.isEmpty())
                    flaws.emplace(QString("%1 %2 \"%3\" %4")
                                      .arg(each->metaObject()->className(), each->objectName(),
                                           each->property("text").toString(), flaw)
                                      .toStdString(),
                                  page);
        });
    }

    int pages = 0;
    /// Each flaw, with the first page that has it.
    std::map<std::string, std::string> flaws;
};

TEST_P(EveryPage, FitsASmallScreenAndServesKeyboardAndScreenReader) {
    inspectPages();
    connectToBench();
    for (std::size_t i = 0; i < window->workspace().sessions().size(); ++i) {
        select(i);
        inspectPages();
    }
    select(0);
    trigger("monitor");
    inspectPages();
    window->workspace().createSet("dsv");
    await("the set", [&] { return window->currentSession() != nullptr && session().isOffline(); });
    inspectPages();
    window->saveAsMachine(folder.filePath("press.toml"));
    await("the machine", [&] { return window->machine()->strangers().empty(); });
    inspectPages();
    window->openFile(SOURCE_DIR "/resources/examples/eol-dsv.toml");
    inspectPages();
    EXPECT_GT(pages, 80);
    for (const auto& [flaw, page] : flaws)
        ADD_FAILURE() << flaw << " on " << page;
}

TEST_P(EveryPage, SpeaksTheChosenLanguageDownToTheParameters) {
    const bool isGerman = GetParam() == std::string("de");
    connectTo("dsv", 6);
    EXPECT_EQ(window->findChild<QAction*>("write")->text(), isGerman ? "Schreiben" : "Write");
    EXPECT_EQ(session().layout().parameter("dither_frequency")->name, isGerman ? "Ditherfrequenz" : "Dither frequency");
}

INSTANTIATE_TEST_SUITE_P(Languages, EveryPage, testing::Values("en", "de"),
                         [](const auto& each) { return std::string(each.param); });

} // namespace
} // namespace vb::test
