#pragma once

#include "core/model/result.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace vb::ui {

/// A vendor's description file and, for a GSD, the modules that the user puts in the slots. An IODD joins the library.
class ModuleChooser final : public QWidget {
    Q_OBJECT

public:
    ModuleChooser();

    /// Forgets the file if the patterns change, and hides itself if there are none.
    void setPatterns(const QString& patterns);
    void load(const QString& path);
    QString path() const { return path_; }
    /// Module numbers, as "#1". Empty means "as the station reports".
    QStringList slots() const;

Q_SIGNALS:
    void failed(const QString& message);

private:
    void loadIodd(const QString& path);

    QString patterns_;
    QString path_;
    QWidget* lists_;
    QLabel* title_;
    QListWidget* available_;
    QListWidget* fitted_;
};

} // namespace vb::ui
