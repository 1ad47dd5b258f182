#include "ui/compare/briefing.h"

#include "core/data/names.h"
#include "ui/charts/chart_export.h"
#include "ui/compare/difference_table.h"
#include "ui/controls/scenario_charts.h"
#include "ui/style/words.h"

#include <QApplication>
#include <QBuffer>
#include <QDate>
#include <QFileInfo>
#include <QPdfWriter>
#include <QScreen>
#include <QTextDocument>

#include <cmath>

namespace epifront::ui {
namespace {

constexpr int webWidth = 680; // of the text, in CSS pixels

// Every text passes through tag(), which escapes it, so that nothing a user typed becomes markup.
class Briefing {
    Q_DECLARE_TR_FUNCTIONS(Briefing)
public:
    Briefing(const Comparison& comparison, int width)
        : comparison_(comparison), scenario_(comparison.scenario), model_(*scenario_.model), width_(width) {}

    [[nodiscard]] QString title() const {
        return scenario_.name.empty() ? tr("Epidemic scenario briefing") : qt(scenario_.name);
    }

    Result<QString> html(const QString& bodyStyle = {}) {
        body_ = tag("h1", title()) +
                tag("p class=quiet",
                    tr("Made with Epifront on %1.").arg(QLocale().toString(QDate::currentDate())));
        addFindings();
        EPIFRONT_CHECK(addChart(wavesChart(comparison_)));
        EPIFRONT_CHECK(addChart(cumulativeChart(comparison_)));
        if (comparison_.baseline || !comparison_.pinned.empty())
            addComparison();
        addAssumptions();
        addLimits();
        const QString style = "body{font-family:Inter,sans-serif;font-size:13px;color:#1b2230;" + bodyStyle +
                              "}"
                              "h2{margin-top:22px} .quiet{color:#5d6777}"
                              "table{border-collapse:collapse;margin-top:6px;margin-bottom:16px}"
                              "td,th{padding:3px 8px;border-bottom:1px solid #d9dde3}";
        return "<!DOCTYPE html>\n<html lang=\"" + QLocale().bcp47Name() +
               "\"><head><meta charset=\"utf-8\">" + tag("title", title()) + tag("style", style) +
               "</head><body>\n" + body_ + "</body></html>\n";
    }

private:
    static QString tag(const QString& opening, const QString& text) {
        return '<' + opening + '>' + text.toHtmlEscaped() + "</" + opening.section(' ', 0, 0) + ">\n";
    }

    void addList(const QStringList& items) {
        body_ += "<ul>";
        for (const QString& item : items)
            body_ += tag("li", item);
        body_ += "</ul>\n";
    }

    void addTable(const QList<QStringList>& rows, const QString& alignment) {
        body_ += "<table width=\"100%\" cellspacing=0>";
        for (const QStringList& row : rows) {
            body_ += "<tr>";
            for (qsizetype i = 0; i < row.size(); ++i)
                body_ +=
                    tag((&row == rows.data() ? "th" : "td") + (" align=" + (i == 0 ? "left" : alignment)),
                        row[i]);
            body_ += "</tr>";
        }
        body_ += "</table>\n";
    }

    void addFindings() {
        const Outcomes& outcomes = comparison_.run.outcomes;
        const Column& peak = model_.columns[model_.epidemic.peakColumn];
        const auto people = [&](double total) { return compactText(total * scenario_.peoplePerUnit()); };
        const auto height = [&](const Outcomes& o) {
            return compactText(o.peak * unitFactor(scenario_, peak, true));
        };
        QStringList findings;
        if (!std::isnan(outcomes.total))
            findings
                << (outcomes.scope == Outcomes::Scope::WholeEpidemic
                        ? tr("Over the whole epidemic, %1 people are infected: %2 of a population of %3.")
                        : tr("In the time simulated, there are %1 infections: %2 of a population of %3."))
                       .arg(people(outcomes.total),
                            percentText(outcomes.total * scenario_.peoplePerUnit() / scenario_.population),
                            compactText(scenario_.population));
        findings << tr("“%1” peaks at %2 on %3.")
                        .arg(localised(peak.label), height(outcomes),
                             dayText(outcomes.peakDay, scenario_.startDate));
        if (const auto& baseline = comparison_.baseline)
            findings << tr("With no measures, %1 would be infected, and the peak would be %2 on %3.")
                            .arg(people(baseline->outcomes.total), height(baseline->outcomes),
                                 dayText(baseline->outcomes.peakDay, scenario_.startDate))
                     << tr("The measures cost as much as %1 days of full lockdown.")
                            .arg(numberText(outcomes.cost, 2));
        for (std::size_t i = 0; i < model_.outcomes.size(); ++i)
            findings << localised(model_.outcomes[i].label) + ": " +
                            compactText(
                                outcomes.declared[i] *
                                unitFactor(scenario_, model_.columns[model_.outcomes[i].column], true)) +
                            '.';
        for (const Message& note : comparison_.notes)
            findings << translated(note);
        body_ += tag("h2", tr("What the model says"));
        addList(findings);
    }

    Result<> addChart(const ChartSpec& spec) {
        if (spec.isEmpty())
            return {};
        EPIFRONT_TRY(const std::string png, chartFile(spec, ExportFormat::Png, {{2000, 1000}}));
        body_ +=
            QStringLiteral("<p><img width=%1 height=%2 alt=\"%3\" src=\"data:image/png;base64,%4\"></p>\n")
                .arg(QString::number(width_), QString::number(width_ / 2), spec.title.toHtmlEscaped(),
                     QByteArray::fromStdString(png).toBase64());
        return {};
    }

    // Turned on its side, and a few scenarios at a time, to fit a page.
    void addComparison() {
        const DifferenceTable differences = differenceTableOf(comparison_);
        const auto& scenarios = differences.table.rows;
        constexpr std::size_t abreast = 5;
        body_ += tag("h2 style=\"page-break-before:always\"", tr("Scenarios compared"));
        for (std::size_t first = 0; first < scenarios.size(); first += abreast) {
            QList<QStringList> rows;
            for (std::size_t c = 0; c < differences.headings.size(); ++c) {
                rows << QStringList{differences.headings[c].title};
                for (std::size_t s = first; s < std::min(first + abreast, scenarios.size()); ++s)
                    rows.back() << differences.headings[c].text(scenarios[s][c]);
            }
            addTable(rows, "right");
            body_ += "<p></p>";
        }
    }

    void addAssumptions() {
        body_ += tag("h2", tr("Assumptions")) +
                 tag("p", localised(model_.name) + ": " + localised(model_.description)) +
                 tag("p class=quiet", localised(model_.source));
        QList<QStringList> rows{{tr("Parameter"), tr("Value"), tr("Meaning")}};
        for (std::size_t i = 0; i < model_.parameters.size(); ++i) {
            const Parameter& p = model_.parameters[i];
            const double value = scenario_.parameters[i];
            rows << QStringList{localised(p.label),
                                (p.percent ? percentText(value, 4) : numberText(value, 4)) + QChar(0xA0) +
                                    localised(p.unit),
                                localised(p.help)};
        }
        addTable(rows, "left");

        QStringList more;
        for (const Measure& measure : scenario_.measures) {
            more << tr("Measure: contacts %1.").arg(measureText(measure, scenario_.startDate));
            if (measure.trigger)
                more.back() += ' ' + tr("It is switched on above %1 cases a day, and off below %2.")
                                         .arg(numberText(measure.trigger->onAbove),
                                              numberText(measure.trigger->offBelow));
        }
        const auto labelOf = [&](const std::string& name) {
            return localised(model_.parameters[*model_.parameter(name)].label);
        };
        for (const ParameterChange& change : scenario_.changes)
            more << tr("From %1, “%2” moves to %3 over %4 days.")
                        .arg(dayText(change.day, scenario_.startDate), labelOf(change.parameter),
                             numberText(change.value), numberText(change.over));
        for (const ParameterRange& range : scenario_.ranges)
            more << tr("“%1” may lie between %2 and %3.")
                        .arg(labelOf(range.parameter), numberText(range.low), numberText(range.high));
        if (!scenario_.transmission.coefficients.empty())
            more << tr("Transmission follows a curve fitted to the data, and keeps its last value after %1.")
                        .arg(dayText(scenario_.transmission.lastDay(), scenario_.startDate));
        if (scenario_.importsPerDay > 0)
            more << tr("Each day, %1 people are exposed elsewhere.").arg(numberText(scenario_.importsPerDay));
        if (scenario_.diesOut)
            more << tr("The epidemic dies out once fewer than one person is infected.");
        if (const auto& data = scenario_.data; data && scenario_.startDate)
            more << tr("Data: %1, from the file %2. %3")
                        .arg(qt(regionTitle(data->region->name)), QFileInfo(qt(data->file)).fileName(),
                             qt(data->credit));
        else
            more << tr("No data were used: the parameters are assumed, not estimated.");
        addList(more);
    }

    void addLimits() {
        body_ += tag("h2", tr("Limits"));
        addList(
            {tr("This is what follows from the assumptions above. It is not a forecast."),
             tr("The numbers come from one value of each parameter and show no uncertainty. Small changes in "
                "transmission or in a measure’s timing can change them greatly."),
             tr("People are taken to mix evenly, and to behave differently only as the measures say."),
             tr("Cost is a measure’s duration times its strength to the power %1. It ranks policies; it is "
                "not money or harm.")
                 .arg(numberText(scenario_.costExponent))});
    }

    const Comparison& comparison_;
    const Scenario& scenario_;
    const Model& model_;
    int width_;
    QString body_;
};

Result<std::string> pdfOf(const Comparison& comparison) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator(QStringLiteral("Epifront"));
    // Qt lays text out for the screen. At any other resolution it would scale it off the page.
    pdf.setResolution(qRound(QApplication::primaryScreen()->logicalDotsPerInch()));
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({18, 16, 18, 16}, QPageLayout::Millimeter);
    QTextDocument document;
    Briefing briefing(comparison, pdf.width() - 2 * qRound(document.documentMargin()));
    EPIFRONT_TRY(const QString html, briefing.html());
    pdf.setTitle(briefing.title());
    document.setDefaultFont(QApplication::font());
    document.setHtml(html);
    document.setPageSize(QSizeF(pdf.width(), pdf.height()));
    document.print(&pdf);
    return buffer.data().toStdString();
}

} // namespace

Result<std::string> briefingFile(const Comparison& comparison, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix != "pdf" && suffix != "html" && suffix != "htm")
        return failAt({path.toStdString()}, "The name of a briefing must end in .pdf or .html.");
    if (suffix == "pdf")
        return pdfOf(comparison);
    // Only for browsers: Qt would read these as fixed margins.
    const QString centred = QStringLiteral("max-width:%1px;margin:auto").arg(webWidth);
    return Briefing(comparison, webWidth).html(centred).map([](const QString& html) {
        return html.toStdString();
    });
}

} // namespace epifront::ui
