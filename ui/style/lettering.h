// Single lines of plain text that are measured and painted in every frame. Shaping them anew took a fifth of
// a drag's time, so these keep what they have shaped. For the window's thread only.
#pragma once

#include <QPainter>

namespace epifront::ui {

double widthOf(const QString& text, const QFont& font);

// In the painter's font and pen. `at` is the text's left end, middle or right end, as `alignment` says, on
// its baseline or, with Qt::AlignVCenter, at half its height.
void paintText(QPainter& painter, QPointF at, const QString& text, Qt::Alignment alignment = Qt::AlignLeft);

} // namespace epifront::ui
