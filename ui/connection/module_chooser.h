#pragma once

#include "core/link/vendor_files.h"
#include "ui/session/worker.h"

#include <QWidget>

class QLabel;
class QListWidget;

namespace vb::ui {

/// A vendor's description file and, where it has modules, those that the user puts in the slots.
/// A file of a kind that has a library joins it.
class ModuleChooser final : public QWidget {
    Q_OBJECT

public:
    ModuleChooser();

    /// Forgets the file if the kind changes, and hides itself if that is null.
    void setFiles(const VendorFiles* files);
    void load(const QString& path);
    QString path() const { return path_; }
    /// Module numbers, as "#1". Empty means "as the station reports".
    QStringList slots() const;

Q_SIGNALS:
    void failed(const QString& message);

private:
    void showFile(const QString& path, const FileSummary& file);

    const VendorFiles* files_ = nullptr;
    QString path_;
    QWidget* lists_;
    QLabel* title_;
    QListWidget* available_;
    QListWidget* fitted_;
    Worker reader_;
};

} // namespace vb::ui
