#include "ui/style/lettering.h"

#include <QCache>
#include <QCoreApplication>
#include <QPaintEngine>
#include <QPointer>
#include <QStaticText>

namespace epifront::ui {
namespace {

struct Lettering {
    double width;
    QStaticText shaped; // when first painted
};

// It holds fonts, which must not outlive the application.
class Letterings : public QObject {
public:
    using QObject::QObject;
    QCache<std::pair<QString, QFont>, Lettering> kept{500};
};

// Valid until the next call.
const Lettering& letteringOf(const QString& text, const QFont& font) {
    static QPointer<Letterings> all;
    if (!all)
        all = new Letterings(QCoreApplication::instance());
    if (const Lettering* found = all->kept.object({text, font}))
        return *found;
    const QString line = QString(text).replace('\n', ' ');
    auto* made = new Lettering{QFontMetricsF(font).horizontalAdvance(line), QStaticText(line)};
    made->shaped.setTextFormat(Qt::PlainText);
    all->kept.insert({text, font}, made);
    return *made;
}

} // namespace

double widthOf(const QString& text, const QFont& font) {
    return letteringOf(text, font).width;
}

void paintText(QPainter& painter, QPointF at, const QString& text, Qt::Alignment alignment) {
    const QFontMetricsF metrics(painter.font());
    const Lettering& lettering = letteringOf(text, painter.font());
    at.rx() -= lettering.width * (alignment & Qt::AlignRight ? 1 : alignment & Qt::AlignHCenter ? 0.5 : 0);
    at.ry() += alignment & Qt::AlignVCenter ? metrics.ascent() - metrics.height() / 2 : 0;
    if (painter.paintEngine()->type() == QPaintEngine::Raster)
        painter.drawStaticText(at - QPointF(0, metrics.ascent()), lettering.shaped);
    else // SVG and PDF keep text as text only this way
        painter.drawText(at, lettering.shaped.text());
}

} // namespace epifront::ui
