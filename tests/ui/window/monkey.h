// Uses a window at random, as a hasty user might: any control of any page, with no waiting for results.
#pragma once

#include "tests/support/support.h"
#include "ui/window/main_window.h"

#include <random>

namespace epifront::test {

class Monkey {
public:
    Monkey(ui::MainWindow& window, unsigned seed);

    void act();
    int below(qsizetype count) { return static_cast<int>(random_() % std::max<qsizetype>(count, 1)); }
    [[nodiscard]] const QString& lastDeed() const { return deed_; }

private:
    QPoint within(const QWidget* widget) { return {below(widget->width()), below(widget->height())}; }
    void answerWhatIsOpen();
    void use(QWidget* widget);
    void drag(QWidget* widget);
    void type(QWidget* box);
    void press(QWidget* widget);
    void turnWheelOrAskForMenu(QWidget* widget);
    void import();
    void cancel();

    ui::MainWindow& window_;
    std::mt19937 random_;
    Scratch files_;
    QTimer answering_;
    QString deed_;
};

} // namespace epifront::test
