#pragma once

class QWidget;

namespace vb::ui {

/// Opens the built-in manual at the chapter that `page`, or the tab that it shows, names in its property "manual".
void showManual(QWidget& window, const QWidget& page);

} // namespace vb::ui
