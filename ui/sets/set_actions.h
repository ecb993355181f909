#pragma once

#include "ui/session/workspace.h"

class QWidget;

/// What the menus and the buttons do with a device's or an offline set's values. Each asks for its file first.
namespace vb::ui {

QString setFileFilter();

/// A device is read afresh. An offline set goes to its own file, unless it has none or `askAgain` is set.
void saveSetOf(QWidget* parent, DeviceSession& session, const QString& note, bool askAgain = false);
void printSetOf(QWidget* parent, DeviceSession& session, const QString& note);
/// Ends in the plan's dialog; nothing is written before that.
void restoreFromFile(QWidget* parent, DeviceSession& session);
void offerRestoreOf(DeviceSession& session, const QString& path);
void offerRestoreOf(DeviceSession& session, const ParameterSet& set, const QString& source);

/// With the family's key, and for a family that is described by a vendor's file, if `withFile`, that file.
void askForFamily(QWidget* parent, const std::vector<Family>& families, const QString& question, bool withFile,
                  const std::function<void(const QString& family, const QString& file)>& onChosen);

} // namespace vb::ui
