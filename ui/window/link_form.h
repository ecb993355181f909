#pragma once

#include "core/link/backend.h"

#include <QWidget>

class QComboBox;
class QFormLayout;

namespace vb::ui {

/// Lets the user pick a port and its options, and makes the link string of them.
class LinkForm final : public QWidget {
    Q_OBJECT

public:
    /// The rarely needed options go into `advanced`.
    LinkForm(Backend& backend, QFormLayout& advanced);

    QString link() const;
    bool isSimulated() const;

Q_SIGNALS:
    void changed();

private:
    void listPorts();

    Backend& backend_;
    LinkKind kind_;
    QComboBox* port_;
    std::vector<std::pair<QString, QComboBox*>> options_;
};

} // namespace vb::ui
