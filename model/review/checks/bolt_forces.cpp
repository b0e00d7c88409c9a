#include "model/review/checks/bolt_forces.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::review {

using geometry::Vec2;

QString designForcesOf(const detailing::Component& group)
{
    QStringList typed;
    const auto add = [&](const char* key, const QString& text) {
        if (group.number(key) != 0)
            typed << text.arg(formatNumber(group.number(key)));
    };
    add("forceX", tr("shear x %1 kN"));
    add("forceY", tr("shear y %1 kN"));
    add("forceTension", tr("tension %1 kN"));
    add("forceMoment", tr("moment %1 kNm"));
    if (!typed.isEmpty())
        add("forceArm", tr("lever arm %1 mm"));
    return typed.join(", ");
}

SharedShear::SharedShear(const BoltGroup& group)
{
    constexpr double mmPerMetre = 1000;
    const auto count = static_cast<double>(group.points.size());
    const Vec2 shear = group.shear();
    Vec2 centre = Vec2::Zero();
    for (const Vec2& point : group.points)
        centre += point / count;
    double polar = 0;
    Eigen::AlignedBox1d extent;
    for (const Vec2& point : group.points) {
        polar += (point - centre).squaredNorm();
        extent.extend(Eigen::Matrix<double, 1, 1>(point.dot(shear.normalized())));
    }
    jointLength = extent.sizes()[0];

    const double typed = group.component.number("forceMoment") * mmPerMetre;
    const double fromArm = shear.norm() * group.component.number("forceArm");
    dropsMoment = count == 1 && (typed != 0 || fromArm != 0);
    double worstMoment = 0;
    onBolts.resize(group.points.size());
    for (const double moment : fromArm > 0 ? std::vector{typed + fromArm, typed - fromArm} : std::vector{typed}) {
        for (std::uint32_t bolt = 0; bolt < onBolts.size(); ++bolt) {
            const Vec2 arm = group.points[bolt] - centre;
            const Vec2 force = shear / count + (count > 1 ? moment / polar : 0) * Vec2(-arm.y(), arm.x());
            onBolts[bolt].push_back(force);
            if (force.norm() > greatest * (1 + 1e-9)) {
                greatest = force.norm();
                worstBolt = bolt;
                worstMoment = count > 1 ? moment : 0;
            }
        }
    }

    const auto text = [](double value) {
        return value < 0 ? '(' + formatNumber(value, 2) + ')' : formatNumber(value, 2);
    };
    const Vec2 arm = group.points[worstBolt] - centre;
    step.title = tr("Shear on bolt %1, the most loaded").arg(worstBolt + 1);
    if (worstMoment == 0) {
        step.formula = "F = V / n";
        step.numbers = QString("%1 / %2 = %3 kN").arg(text(shear.norm()), text(count), text(greatest));
        return;
    }
    step.formula = "F = √((Vx / n − M y / Σr²)² + (Vy / n + M x / Σr²)²)";
    step.numbers = QString("M = %4 kNmm; √((%1 / %3 − %4 × %6 / %7)² + (%2 / %3 + %4 × %5 / %7)²) = %8 kN")
                       .arg(text(shear.x()), text(shear.y()), text(count), text(worstMoment), text(arm.x()),
                            text(arm.y()), text(polar), text(greatest));
}

} // namespace gusset::review
