#include "model/document/drawing.h"

#include "model/geometry/boolean.h"
#include "model/geometry/frame.h"
#include "model/geometry/slice.h"

namespace gusset::document {
namespace {

using geometry::Box3;
using geometry::Mesh;
using geometry::Transform;
using geometry::Vec2;
using geometry::Vec3;
using Matter = Staging::Matter;
using Pen = Linework::Pen;

class Tracer {
public:
    Tracer(const Staging& staging, const View& view) : m_staging(staging), m_view(view), m_turn(view.fromJoint) {}

    Linework trace(double finest)
    {
        for (const Staging::Host& host : m_staging.hosts)
            addMesh(host.mesh, Vec3::Zero(), host.matter);
        const bool hasWires = needsWires(finest);
        for (const Staging::Pieces& pieces : m_staging.pieces) {
            for (const Vec3& point : shownPoints(pieces)) {
                if (hasWires && pieces.matter == Matter::Bar && isOfRods(*pieces.type))
                    addWires(pieces, point);
                else
                    addMesh(pieces.mesh, point, pieces.matter);
                if (pieces.matter == Matter::Fastener && !m_view.isPicture)
                    addCentreLines(pieces, point);
            }
        }
        std::map<Pen, std::vector<geometry::Stroke>> strokes;
        for (const geometry::Stroke& stroke : geometry::strokesOf(m_meshes))
            if (const std::optional<Pen> pen = penOf(stroke))
                strokes[*pen].push_back(stroke);
        for (const auto& [pen, ofPen] : strokes)
            m_linework.lines[pen] = geometry::polylinesOf(ofPen);
        return std::move(m_linework);
    }

private:
    static bool isOfRods(const detailing::PieceType& type)
    {
        return std::ranges::all_of(type.solids,
                                   [](const auto& solid) { return std::holds_alternative<detailing::Rod>(solid); });
    }

    bool needsWires(double finest) const
    {
        constexpr std::size_t mostTriangles = 60'000;
        std::size_t triangles = 0;
        for (const Staging::Pieces& pieces : m_staging.pieces) {
            if (pieces.matter != Matter::Bar || !isOfRods(*pieces.type))
                continue;
            if (2 * std::get<detailing::Rod>(pieces.type->solids.front()).radius < finest)
                return true;
            triangles += shownPoints(pieces).size() * pieces.mesh.triangles.size();
        }
        return triangles > mostTriangles;
    }

    /// In the view's coordinates. Of pieces that stand behind each other, only the nearest. Fasteners are never cut.
    std::vector<Vec3> shownPoints(const Staging::Pieces& pieces) const
    {
        constexpr double same = 0.05; // mm
        const Box3 box = geometry::transformed(pieces.box, m_turn);
        const double depth = pieces.matter == Matter::Fastener ? box.center().z() - 1 : box.min().z();
        std::map<std::pair<long long, long long>, Vec3> nearest;
        for (const Vec3& inJoint : pieces.points) {
            const Vec3 point = m_turn * inJoint;
            if (point.z() + depth >= m_view.cutAt)
                continue;
            Vec3& kept = nearest.try_emplace({std::llround(point.x() / same), std::llround(point.y() / same)}, point)
                             .first->second;
            if (point.z() > kept.z())
                kept = point;
        }
        std::vector<Vec3> points;
        points.reserve(nearest.size());
        for (const auto& [place, point] : nearest)
            points.push_back(point);
        return points;
    }

    void addMesh(const Mesh& inJoint, const Vec3& shift, Matter matter)
    {
        constexpr double skin = 0.05; // mm
        Mesh mesh;
        mesh.append(inJoint, Eigen::Translation3d(shift) * m_turn);
        const double front = mesh.bounds().max().z();
        if (!m_view.isPicture && matter != Matter::Fastener && front > m_view.cutAt - skin) {
            m_linework.cuts.push_back(
                {geometry::slice(mesh, Transform(Eigen::Translation3d(0, 0, skin - m_view.cutAt))), matter});
            if (front > m_view.cutAt + skin)
                mesh = geometry::clip(mesh, m_view.cutAt * Vec3::UnitZ(), Vec3::UnitZ());
        }
        m_meshes.push_back({std::move(mesh), matter != Matter::Concrete});
        m_matters.push_back(matter);
    }

    void addWires(const Staging::Pieces& pieces, const Vec3& shift)
    {
        constexpr double chordAngle = geometry::pi / 16;
        const Transform toView = Eigen::Translation3d(shift) * m_turn * Transform(pieces.axes);
        for (const detailing::Solid& solid : pieces.type->solids) {
            const auto& rod = std::get<detailing::Rod>(solid);
            bool runsOn = false;
            for (const detailing::Stretch& stretch : detailing::axisOf(rod)) {
                const int chords = std::max(1, static_cast<int>(std::ceil(stretch.angle / chordAngle)));
                for (int chord = 0; chord < chords; ++chord) {
                    const Vec3 from = toView * stretch.at(static_cast<double>(chord) / chords);
                    const Vec3 to = toView * stretch.at((chord + 1.0) / chords);
                    if (std::min(from.z(), to.z()) > m_view.cutAt)
                        continue;
                    const auto behindCut = [&](const Vec3& end) -> Vec2 {
                        if (end.z() <= m_view.cutAt)
                            return end.head<2>();
                        return (from + (to - from) * (m_view.cutAt - from.z()) / (to.z() - from.z())).head<2>();
                    };
                    if (!runsOn)
                        m_linework.wires.push_back({{behindCut(from)}, 2 * rod.radius});
                    m_linework.wires.back().axis.push_back(behindCut(to));
                    runsOn = to.z() <= m_view.cutAt;
                }
            }
        }
    }

    void addCentreLines(const Staging::Pieces& pieces, const Vec3& point)
    {
        const Box3 box = pieces.type->mesh->bounds();
        const Eigen::Matrix3d axes = m_view.fromJoint * pieces.axes;
        const double past = 0.75 * box.sizes().head<2>().minCoeff();
        const auto add = [&](int axis, double from, double to) {
            m_linework.lines[Pen::Centre].push_back(
                {(point + from * axes.col(axis)).head<2>(), (point + to * axes.col(axis)).head<2>()});
        };
        if (std::abs(axes(2, 2)) > 0.999) {
            add(0, -past, past);
            add(1, -past, past);
        } else {
            add(2, box.min().z() - past / 3, box.max().z() + past / 3);
        }
    }

    /// Whether it runs along a side of the view, where its host goes on.
    bool isBreak(const geometry::Stroke& stroke) const
    {
        constexpr double on = 0.05; // mm
        for (const Vec2& corner : {m_view.box.min(), m_view.box.max()})
            if ((stroke.from.head<2>() - corner)
                    .cwiseAbs()
                    .cwiseMax((stroke.to.head<2>() - corner).cwiseAbs())
                    .minCoeff() < on)
                return true;
        return false;
    }

    std::optional<Pen> penOf(const geometry::Stroke& stroke) const
    {
        const Matter matter = m_matters[stroke.mesh];
        const bool isHost = matter <= Matter::Concrete;
        if (isHost && !m_view.isPicture && isBreak(stroke))
            return Pen::Break;
        if (!stroke.isHidden)
            return isHost ? Pen::Host : Pen::Part;
        if (m_view.isPicture || matter >= Matter::Weld)
            return {};
        return isHost ? Pen::HiddenHost : Pen::HiddenPart;
    }

    const Staging& m_staging;
    const View& m_view;
    Transform m_turn;
    std::vector<geometry::ViewedMesh> m_meshes;
    std::vector<Matter> m_matters; ///< of each of those
    Linework m_linework;
};

} // namespace

Linework lineworkOf(const Staging& staging, const View& view, double finest)
{
    return Tracer(staging, view).trace(finest);
}

} // namespace gusset::document
