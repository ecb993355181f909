#pragma once

#include "ui/session/device_session.h"

#include <QScrollArea>

namespace vb::ui {

/// The steps of a first commissioning in the device's present mode, each with a way to the page where it is done.
class ChecklistPage final : public QScrollArea {
    Q_OBJECT

public:
    /// `pageTitles` names the pages that this device has, by ChecklistItem::page.
    ChecklistPage(DeviceSession& session, std::vector<ChecklistItem> items,
                  const std::map<QString, QString>& pageTitles);

Q_SIGNALS:
    void pageWanted(const QString& page, const QString& search);
};

} // namespace vb::ui
