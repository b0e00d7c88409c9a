#include "model/base/error.h"
#include "model/detailing/member.h"
#include "model/document/arranging.h"

namespace gusset::document {
namespace {

/// A bundle's member from the nearer end, and how far from that end its pieces begin and stop.
struct Course {
    detailing::Member member;
    double from = 0;
    double to = 0;
};

Course courseOf(const Document& document, const Bundle& bundle)
{
    Course course{detailing::memberOf(document.body(memberUnder(document, bundle))).from(bundle.grip.translation())};
    geometry::Box3 box;
    for (const Bundle::Part& part : bundle.parts) {
        const detailing::Component& component = part.component;
        if (part.isRoot && fillsItsHost(component))
            throw Error(tr("%1 takes its place from its host, so copies would coincide. Edit its row instead")
                            .arg(component.name));
        for (const geometry::Box3& piece : pieceBoxes(*document.solution(component.id), course.member.frame))
            box.extend(piece);
    }
    course.from = box.min().x();
    course.to = box.max().x();
    return course;
}

void requireFewCopies(qsizetype copies)
{
    if (copies > mostCopies)
        throw Error(tr("%1 copies are more than the limit of %2").arg(copies).arg(mostCopies));
}

} // namespace

Arrangement repeatedAt(const Document& document, const Bundle& bundle, const std::vector<double>& gaps, bool backward,
                       Units units)
{
    constexpr double tolerance = 0.05; // mm
    if (gaps.empty())
        throw Error(tr("Type the gaps, such as 3*600"));
    requireFewCopies(std::ssize(gaps));
    const Course course = courseOf(document, bundle);
    const detailing::Member& member = course.member;
    // A copy may overhang as far as the original does.
    const double overhang = std::max({0.0, -course.from, course.to - member.length});
    const double room = overhang + (backward ? course.from : member.length - course.to);
    std::vector<Bundle> copies;
    double distance = 0;
    for (const double gap : gaps) {
        distance += gap;
        if (distance > room + tolerance)
            throw Error(tr("Copy %1 would reach %2 past the end of %3")
                            .arg(QString::number(copies.size() + 1),
                                 lengthText(distance - room + overhang, units) + (units == Units::Metric ? " mm" : ""),
                                 member.body.name));
        Bundle& copy = copies.emplace_back(bundle);
        for (Bundle::Part& part : copy.parts)
            part.world.pretranslate((backward ? -distance : distance) * member.axis());
        findHosts(document, copy, member.body.id);
    }
    return addCopies(document, copies);
}

std::vector<double> gapsToSpread(const Document& document, const Bundle& bundle, int count)
{
    if (count < 2)
        throw Error(tr("The count includes the original, so it must be at least 2"));
    requireFewCopies(count - 1);
    const Course course = courseOf(document, bundle);
    const double gap = (course.member.length - course.to - course.from) / (count - 1);
    if (gap < course.to - course.from)
        throw Error(tr("%1 would overlap between %2 and the same place from the other end")
                        .arg(QString::number(count), bundle.leader().component.name));
    return std::vector(static_cast<std::size_t>(count - 1), gap);
}

} // namespace gusset::document
