#pragma once

#include "core/curves/tables.h"
#include "core/formats/table_file.h"
#include "ui/curves/curve_editor.h"

class QMenu;

namespace vb::ui {

/// The ways to replace or hand on a whole curve: presets, the clipboard and CSV files.
class CurveMenus final : public QObject {
    Q_OBJECT

public:
    /// The shortcuts work anywhere on `page`.
    CurveMenus(CurveEditor& editor, QWidget* page);

    QMenu* presets() const { return presets_; }
    QMenu* exchange() const { return exchange_; }

private:
    using Reader = std::function<Result<curves::GivenPoints>(const curves::Rules&)>;

    void addPresets();
    void take(const QString& title, const Reader& read);
    void importFile(const QString& path);
    void exportFile(const QString& path, TableStyle style = TableStyle::Plain);
    void copy();

    CurveEditor& editor_;
    QWidget* page_;
    QMenu* presets_;
    QMenu* exchange_;
};

} // namespace vb::ui
