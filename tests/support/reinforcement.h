#pragma once

#include "tests/support/fixtures.h"
#include "tests/support/hosts.h"

/// Concrete hosts, and measures of the component R in them.
namespace gusset::test::rebar {

using geometry::Box3;
using geometry::pi;
using geometry::Vec3;

/// Frames on the soffit of the concrete beam, with x across it and along it.
inline const QByteArray acrossSoffit = R"("origin": [0, -250, 1500], "z": [0, -1, 0], "x": [1, 0, 0])";
inline const QByteArray alongSoffit = R"("origin": [0, -250, 1500], "z": [0, -1, 0], "x": [0, 0, 1])";

/// Adds the component R to the concrete host. `values` has apostrophes for quotes.
inline void reinforce(Job& job, const QByteArray& kind, const QByteArray& frame, QByteArray values)
{
    job.apply(detailsWith(R"({"kind": ")" + kind + R"(", "name": "R", "host": "CONCRETE", "frame": {)" + frame + "}, " +
                          values.replace('\'', '"') + '}'));
}

/// A model whose concrete host is the profile #100, extruded up from the world's origin.
inline QByteArray extrudedHost(const QByteArray& profile, int depth)
{
    return stepFile("#1=IFCPROJECT('0Project00000000000000',$,'P',$,$,$,$,(#4),#2);#2=IFCUNITASSIGNMENT((#3));"
                    "#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#5=IFCCARTESIANPOINT((0.,0.,0.));"
                    "#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#6,$);#6=IFCAXIS2PLACEMENT3D(#5,$,$);"
                    "#7=IFCDIRECTION((0.,0.,1.));#8=IFCLOCALPLACEMENT($,#6);#9=IFCEXTRUDEDAREASOLID(#100,#6,#7," +
                    QByteArray::number(depth) +
                    ".);#10=IFCSHAPEREPRESENTATION(#4,'Body','SweptSolid',(#9));"
                    "#11=IFCPRODUCTDEFINITIONSHAPE($,$,(#10));#12=IFCSLAB('" +
                    host::concrete.toLatin1() + "',$,'Host',$,$,#8,#11,$,$);" + profile);
}

inline QByteArray closedCurve(int id, const std::vector<std::pair<int, int>>& corners)
{
    QStringList points;
    for (std::size_t i = 0; i <= corners.size(); ++i)
        points << QString("(%1.,%2.)").arg(corners[i % corners.size()].first).arg(corners[i % corners.size()].second);
    return QString("#%1=IFCINDEXEDPOLYCURVE(#%2,$,.F.);#%2=IFCCARTESIANPOINTLIST2D((%3));")
        .arg(id)
        .arg(id + 1)
        .arg(points.join(','))
        .toLatin1();
}

inline QByteArray polygonHost(const std::vector<std::pair<int, int>>& corners, int depth)
{
    return extrudedHost("#100=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#101);" + closedCurve(101, corners), depth);
}

/// 4000 by 2000 by 200, with an opening of 1000 by 400 in its middle.
inline QByteArray piercedSlab()
{
    return extrudedHost("#100=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#101,(#103));" +
                            closedCurve(101, {{0, 0}, {4000, 0}, {4000, 2000}, {0, 2000}}) +
                            closedCurve(103, {{1500, 800}, {2500, 800}, {2500, 1200}, {1500, 1200}}),
                        200);
}

/// The vertices of all pieces, in the world.
inline std::vector<Vec3> skinOf(const detailing::Solution& solution)
{
    std::vector<Vec3> skin;
    for (const detailing::PieceSet& set : solution.pieces)
        for (const Vec3& point : set.points)
            for (const Vec3& vertex : set.type.mesh->vertices)
                skin.emplace_back(solution.placement * Vec3(point + vertex));
    return skin;
}

/// How far the box of R, in its host's coordinates, is from the given one.
inline double boxError(Job& job, const Vec3& min, const Vec3& max)
{
    const geometry::Transform toHost = job.document().body(host::concrete).placement.inverse();
    Box3 box;
    for (const Vec3& point : skinOf(job.solution("R")))
        box.extend(toHost * point);
    return std::max((box.min() - min).cwiseAbs().maxCoeff(), (box.max() - max).cwiseAbs().maxCoeff());
}

inline double distanceToFacet(const Vec3& point, const std::array<Vec3, 3>& corners)
{
    const Vec3 normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]);
    bool isOver = normal.norm() > 1e-6;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec3 edge = corners[(i + 1) % 3] - corners[i];
        const Vec3 offset = point - corners[i];
        isOver = isOver && edge.cross(offset).dot(normal) >= 0;
        least = std::min(least, (offset - edge * std::clamp(offset.dot(edge) / edge.squaredNorm(), 0.0, 1.0)).norm());
    }
    return isOver ? std::abs((point - corners[0]).dot(normal.normalized())) : least;
}

/// By brute force, from some 400 vertices of the pieces to every triangle of the host. Negative if one is outside.
inline double measuredCover(const detailing::Solution& solution, const detailing::Body& host)
{
    const std::vector<Vec3> skin = skinOf(solution);
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < skin.size(); i += skin.size() / 800 * 2 + 1) {
        const auto holds = [](const geometry::Span& span) { return span.from < 0 && span.to > 0; };
        if (std::ranges::none_of(host.spans({skin[i], Vec3(2, 3, 6) / 7}), holds))
            return -1;
        for (const detailing::Body::Part& part : host.parts) {
            const Vec3 point = part.toWorld.inverse() * skin[i];
            const std::vector<Vec3>& at = part.mesh->vertices;
            for (const geometry::Triangle& facet : part.mesh->triangles) {
                const Box3 box = Box3(at[facet[0]]).extend(at[facet[1]]).extend(at[facet[2]]);
                if (box.exteriorDistance(point) < least)
                    least = std::min(least, distanceToFacet(point, {at[facet[0]], at[facet[1]], at[facet[2]]}));
            }
        }
    }
    return least;
}

inline double coverIn(Job& job)
{
    return measuredCover(job.solution("R"), job.document().body(host::concrete));
}

inline double figureOf(const Job& job, const char* key)
{
    return job.solution("R").derived[QLatin1String(key)].toDouble(-1);
}

} // namespace gusset::test::rebar
