#pragma once

#include "core/machine/backend.h"
#include "ui/session/worker.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QHBoxLayout;
class QLineEdit;

namespace vb::ui {

/// Lets the user pick a kind of link, its port or host and its options, and makes the link string of them.
class LinkForm final : public QWidget {
    Q_OBJECT

public:
    /// The rarely needed options go into `advanced`.
    LinkForm(Backend& backend, QFormLayout& advanced);

    /// Also hands the passwords entered to the backend. An error if no port or host is chosen.
    Result<QString> link() const;
    bool canBeWatched() const;

Q_SIGNALS:
    void changed();
    void familySuggested(const QString& key);
    /// That a search is running, or why it found nothing.
    void announced(const QString& text);

private:
    /// Null for the simulated bench.
    const LinkKind* kind() const;
    void followKind();
    void listPorts();
    void showPorts(const std::vector<PortInfo>& ports);
    void addOption(const LinkOption& option);

    Backend& backend_;
    std::vector<LinkKind> kinds_;
    QComboBox* kind_;
    QComboBox* port_;
    QWidget* refresh_;
    QHBoxLayout* usual_;
    QFormLayout& advanced_;
    std::vector<std::pair<LinkOption, std::function<QString()>>> options_;
    /// Counts the searches, so that a late one does not show.
    int searches_ = 0;
    Worker searcher_;
};

} // namespace vb::ui
