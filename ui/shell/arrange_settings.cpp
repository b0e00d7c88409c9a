#include "model/base/error.h"
#include "model/detailing/json_values.h"
#include "model/detailing/spacing.h"
#include "ui/shell/arrange_bar.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace gusset::ui {
namespace {

using document::Bundle;
using document::Mirror;
using geometry::Vec3;

void drawMirror(const geometry::Transform& frame, Overlay& overlay)
{
    constexpr double half = 300; // mm
    const std::array corners{Vec3(-half, -half, 0), Vec3(half, -half, 0), Vec3(half, half, 0), Vec3(-half, half, 0)};
    for (std::size_t i = 0; i < corners.size(); ++i)
        overlay.lines.push_back(
            {frame * corners[i], frame * corners[(i + 1) % corners.size()], Overlay::Tone::Accent, true});
}

} // namespace

void showMirrorBar(const Workbench& bench, Mirror mirror)
{
    auto* bar = new ArrangeBar(bench, tr("Mirror"), tr("Mirror %1"));
    auto* about = new QComboBox;
    about->addItems({tr("to the other side of the member"), tr("to the other end of the member"),
                     tr("about its own x axis"), tr("about its own y axis")});
    about->setCurrentIndex(static_cast<int>(mirror));
    auto* keeps = new QCheckBox(tr("Keep the original"));
    keeps->setChecked(mirror < Mirror::OwnX);
    bar->addField(tr("Mirror"), about, "mirrorAbout");
    bar->addField({}, keeps, "mirrorKeeps");
    QObject::connect(about, &QComboBox::currentIndexChanged, bar, &ArrangeBar::refresh);
    QObject::connect(keeps, &QCheckBox::toggled, bar, &ArrangeBar::refresh);
    const auto plan = [&bench, about, keeps](const Bundle& bundle, Overlay& overlay) {
        const document::Document& document = *bench.editor.document();
        const auto chosen = static_cast<Mirror>(about->currentIndex());
        drawMirror(document::mirrorFrame(document, bundle, chosen), overlay);
        return document::mirrored(document, bundle, chosen,
                                  keeps->isChecked() ? document::Original::Keep : document::Original::Move);
    };
    bar->start(plan, *keeps);
}

void showRepeatBar(const Workbench& bench)
{
    auto* bar = new ArrangeBar(bench, tr("Repeat"), tr("Repeat %1"));
    auto* way = new QComboBox;
    way->addItems({tr("at gaps of"), tr("over the length, in all")});
    auto* amount = new QLineEdit;
    amount->setAccessibleName(tr("Gaps or count"));
    amount->setMaximumWidth(22 * amount->fontMetrics().horizontalAdvance('0'));
    auto* backward = new QCheckBox(tr("Towards the nearer end"));
    bar->addField(tr("Repeat along the member"), way, "repeatWay");
    bar->addField({}, amount, "repeatAmount");
    bar->addField({}, backward, "repeatBackward");
    QObject::connect(way, &QComboBox::currentIndexChanged, bar, [=](int byCount) {
        amount->setText(byCount == 1 ? "3" : "");
        amount->selectAll();
        backward->setEnabled(byCount == 0);
        bar->refresh();
    });
    QObject::connect(amount, &QLineEdit::textChanged, bar, &ArrangeBar::refresh);
    QObject::connect(backward, &QCheckBox::toggled, bar, &ArrangeBar::refresh);
    const auto plan = [&bench, way, amount, backward](const Bundle& bundle, Overlay& /*overlay*/) {
        const document::Document& document = *bench.editor.document();
        const Units units = bench.editor.units();
        if (way->currentIndex() == 0)
            return document::repeatedAt(document, bundle, detailing::parseSpacing(amount->text(), units),
                                        backward->isChecked(), units);
        const std::vector<double> gaps =
            document::gapsToSpread(document, bundle, detailing::countFrom(amount->text(), 2, document::mostCopies + 1));
        document::Arrangement spread = document::repeatedAt(document, bundle, gaps, false, units);
        spread.notes << tr("Each gap is %1.").arg(lengthText(gaps.front(), units));
        return spread;
    };
    bar->start(plan, *amount);
}

} // namespace gusset::ui
