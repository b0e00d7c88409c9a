#pragma once

#include "model/document/checking.h"
#include "tests/support/hosts.h"

#include <QJsonDocument>

namespace gusset::test {

/// A beam G of our own, 3000 long, in the test model. It lies along the world's x, or is turned about all three axes.
class BoltedJoint {
public:
    explicit BoltedJoint(bool isTurned = false, const QString& section = "IPE 400")
    {
        add(QString("{'kind': 'beam', 'name': 'G', 'section': '%1', 'length': 3000, 'material': 'S355', "
                    "'frame': {'origin': [20000, 20000, 0], %2}}")
                .arg(section, isTurned ? "'x': [2, 3, 6], 'z': [3, -6, 2]" : "'x': [1, 0, 0]"));
    }

    /// One detail, with apostrophes for quotes.
    void add(QString components)
    {
        job.apply(detailsWith(components.replace('\'', '"').toUtf8(), "Joint" + QByteArray::number(++m_details)));
    }

    /// A plate P on the web, whose x runs along the beam, and a group B whose first bolt is at the plate's origin.
    /// That is `along` from the beam's start, and `down` from its middle.
    void bolt(const QString& plate, const QString& bolts, double along = 500, double down = 0, double thickness = 10,
              double gap = 0)
    {
        const detailing::Body beam = job.document().body(job.component("G").id);
        const geometry::Box3 box = beam.boundsIn(beam.placement);
        const double face = box.center().y() + 4.3 + gap;
        add(QString(
                "{'kind': 'plate', 'name': 'P', 'host': '%1', 'thickness': %2, %3, 'frame': {'origin': [%4, %5, %6], "
                "'z': [0, 1, 0], 'x': [1, 0, 0]}}, {'kind': 'fasteners', 'name': 'B', 'host': 'P', 'frame': {'origin': "
                "[0, 0, %2]}, %7}")
                .arg(beam.id, QString::number(thickness), plate, QString::number(along), QString::number(face),
                     QString::number(box.center().z() - down),
                     bolts.contains("'type'") ? bolts : "'type': 'ISO 4017', 'size': 'M20', " + bolts));
    }

    review::Subject subject() { return document::Subjects(job.document()).of(job.component("B").id); }

    std::vector<review::Finding> findings(const QString& rule, const QString& rules = "en")
    {
        std::vector<review::Finding> all = review::findingsOf(subject(), catalog::RuleSet::named(rules));
        std::erase_if(all, [&](const review::Finding& each) { return !rule.isEmpty() && each.rule != rule; });
        return all;
    }

    Job job;

private:
    int m_details = 0;
};

/// A plate's outline.
inline QString rectangle(double left, double bottom, double right, double top)
{
    return QString("'outline': [[%1, %2], [%3, %2], [%3, %4], [%1, %4]]").arg(left).arg(bottom).arg(right).arg(top);
}

} // namespace gusset::test
