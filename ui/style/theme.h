// The colours of the window and its charts, light and dark.
#pragma once

#include <QColor>
#include <QFont>

#include <string_view>

class QPainter;
class QRect;

namespace epifront::ui {

// Okabe and Ito's colour-blind-safe set, and neutrals. Each quantity keeps its ink everywhere: see inkOf().
enum class Ink { Blue, Vermilion, Green, Orange, Purple, Sky, Gold, Indigo, Grey, Faint, Text };

inline constexpr Ink scenarioInk = Ink::Blue;
inline constexpr Ink baselineInk = Ink::Grey;
inline constexpr Ink observedInk = Ink::Text;
inline constexpr Ink measureInk = Ink::Orange;

Ink nthInk(std::size_t index);                         // for things with no meaning of their own
Ink inkOf(std::string_view column, std::size_t index); // by a model column's name, else nthInk(index)

struct Theme {
    bool dark = false;
    QColor window, card, border, grid, text, muted, accent, good, bad;

    static Theme light();
    static Theme night();
    static Theme current(); // as applyTheme() last set it

    [[nodiscard]] QColor colour(Ink ink) const;
    [[nodiscard]] static QColor ramp(double share); // viridis, for 0 to 1
};

QColor blend(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor colour, double alpha);

QFont codeFont(); // for the text of a file

void applyTheme(const Theme& theme);

// Rounds the corners of a rectangle that is filled with the card colour, and outlines it.
void paintCardEdge(QPainter& painter, const QRect& rect, bool focused = false);

} // namespace epifront::ui
