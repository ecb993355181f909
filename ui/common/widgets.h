#pragma once

#include "core/formats/table_file.h"
#include "ui/common/theme.h"

#include <QLabel>

#include <functional>

class QLayout;
class QMessageBox;

/// Small building blocks. Every dialog here is modeless, so that Stop can always be clicked.
class QFileDialog;

namespace vb::ui {

/// Shows its text as text, whatever a file or a device put in it.
QLabel* plainLabel(const QString& text = {}, bool wraps = false);
QString plainToolTip(const QString& text);

/// Deletes all that `layout` holds.
void clearLayout(QLayout& layout);

/// Shows the next (1) or the previous (-1) of the outermost tabs in `page`, if it offers any.
void turnPage(QWidget& page, int direction);

/// A coloured message that is hidden while it has no text.
class Banner final : public QLabel {
public:
    Banner();
    void setMessage(const QString& text, Tone tone);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone tone_ = Tone::Neutral;
};

/// Cancel is the default button.
QMessageBox& askToConfirm(QWidget* parent, const QString& question, const QString& details, const QString& verb,
                          const std::function<void()>& onYes);
/// Cancels the open questions about a page, so that none is answered for a device that is no longer shown.
void dismissQuestions(QWidget& page);
void askForFileToOpen(QWidget* parent, const QString& title, const QString& filter,
                      const std::function<void(const QString&)>& onChosen);
void askForFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& onChosen);
QFileDialog* askForFileToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suffix,
                              const std::function<void(const QString&)>& onChosen);

/// The filter for opening any table.
QString tableFilter();
/// Offers CSV in both styles and a workbook, after `firstFilter` if there is one.
void askForTableToSave(QWidget* parent, const QString& title,
                       const std::function<void(const QString&, TableStyle)>& onChosen,
                       const QString& firstFilter = {});

} // namespace vb::ui
