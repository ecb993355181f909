#pragma once

#include "core/model/result.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace vb::ui {

/// A GSD file, its modules, and those that the user puts in the slots.
class ModuleChooser final : public QWidget {
    Q_OBJECT

public:
    ModuleChooser();

    void load(const QString& path);
    QString path() const { return path_; }
    /// Module numbers, as "#1". Empty means "as the station reports".
    QStringList slots() const;

Q_SIGNALS:
    void failed(const QString& message);

private:
    QString path_;
    QLabel* title_;
    QListWidget* available_;
    QListWidget* fitted_;
};

} // namespace vb::ui
