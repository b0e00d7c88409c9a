#include "model/document/drawing.h"

#include "model/schedules/marks.h"

namespace gusset::document {
namespace {

using geometry::Box3;
using geometry::Vec2;
using geometry::Vec3;
using Matter = Staging::Matter;

constexpr double sameStation = 0.2; // mm

bool isAlongAxis(const Vec3& direction)
{
    return direction.cwiseAbs().maxCoeff() > 0.999999;
}

class Annotator {
public:
    Annotator(Views& views, const Staging& staging, const Document& document)
        : m_views(views), m_staging(staging), m_document(document)
    {
    }

    void run()
    {
        if (!m_staging.concrete.isEmpty())
            measureCover();
        for (const Matter matter : {Matter::Fastener, Matter::Plate, Matter::Bar, Matter::Weld}) {
            QHash<QString, int> setsOfComponent;
            for (const Staging::Pieces& pieces : m_staging.pieces) {
                constexpr int mostSets = 3;
                const int earlier = pieces.matter == matter ? setsOfComponent[pieces.component.id]++ : mostSets;
                if (earlier >= mostSets)
                    continue;
                mark(pieces);
                if (matter == Matter::Fastener)
                    measureFasteners(pieces);
                else if (matter == Matter::Plate)
                    measurePlate(pieces);
                else if (matter == Matter::Bar && earlier == 0)
                    measureRow(pieces);
            }
        }
        for (View* view : drawn())
            std::ranges::stable_sort(view->chains, {}, [](const View::Chain& chain) {
                return std::pair(std::round(chain.direction.dot(chain.points.back() - chain.points.front())),
                                 -std::ssize(chain.points));
            });
    }

private:
    std::array<View*, 3> drawn() const { return {&m_views.elevation, &m_views.plan, &m_views.section}; }

    /// The direction from which they show best: plates flat, and fasteners and bars end on.
    Vec3 facingOf(const Staging::Pieces& pieces) const
    {
        if (pieces.matter == Matter::Fastener)
            return pieces.axes.col(2);
        int axis = 0;
        if (pieces.matter == Matter::Plate) {
            pieces.type->mesh->bounds().sizes().minCoeff(&axis);
            return pieces.axes.col(axis);
        }
        pieces.box.sizes().maxCoeff(&axis);
        return pieces.matter == Matter::Weld || m_staging.sectionEye[axis] != 0 ? Vec3(Vec3::Unit(axis))
                                                                                : Vec3(Vec3::UnitY());
    }

    /// The best first.
    std::array<View*, 3> viewsFacing(const Vec3& facing) const
    {
        std::array<View*, 3> views = drawn();
        if (!m_staging.concrete.isEmpty())
            std::swap(views[1], views[2]);
        std::ranges::stable_sort(views, {},
                                 [&](const View* view) { return std::abs((view->fromJoint * facing).z()) < 0.9; });
        return views;
    }

    /// Whether these stations already follow each other in a chain.
    bool isMeasured(const Vec3& direction, const std::vector<double>& stations) const
    {
        return std::ranges::any_of(m_measured, [&](const auto& earlier) {
            return earlier.first.dot(direction) > 0.9999 &&
                   std::search(earlier.second.begin(), earlier.second.end(), stations.begin(), stations.end(),
                               [](double a, double b) { return std::abs(a - b) < sameStation; }) !=
                       earlier.second.end();
        });
    }

    void addChain(Vec3 direction, const std::vector<Vec3>& points, const Vec3& facing)
    {
        constexpr int mostTiers = 5;
        int leading = 0;
        direction.cwiseAbs().maxCoeff(&leading);
        direction *= direction[leading] < 0 ? -1 : 1;
        std::vector<double> stations;
        stations.reserve(points.size());
        for (const Vec3& point : points)
            stations.push_back(direction.dot(point));
        std::ranges::sort(stations);
        stations.erase(
            std::unique(stations.begin(), stations.end(), [](double a, double b) { return b - a < sameStation; }),
            stations.end());
        if (stations.size() < 2 || isMeasured(direction, stations))
            return;
        for (View* view : viewsFacing(facing)) {
            const Vec3 seen = view->fromJoint * direction;
            View::Chain chain{seen.head<2>().normalized(), {}};
            if ((std::abs(seen.x()) < 1e-3 ? seen.y() : seen.x()) < 0)
                chain.direction *= -1;
            const auto isParallel = [&](const View::Chain& other) {
                return other.direction.dot(chain.direction) > 0.9999;
            };
            if (std::abs(seen.z()) > 1e-3 || std::ranges::count_if(view->chains, isParallel) >= mostTiers)
                continue;
            // Of points at one station, the one nearest to the line, which stands below or to the left.
            std::vector<Vec2> flat;
            flat.reserve(points.size());
            for (const Vec3& point : points)
                flat.emplace_back((view->fromJoint * point).head<2>());
            std::ranges::sort(flat, {}, [&](const Vec2& point) { return chain.direction.dot(point); });
            for (const Vec2& point : flat) {
                if (chain.points.empty() || chain.direction.dot(point - chain.points.back()) >= sameStation)
                    chain.points.push_back(point);
                else if (point.sum() < chain.points.back().sum())
                    chain.points.back() = point;
            }
            view->chains.push_back(std::move(chain));
            m_measured.emplace_back(direction, std::move(stations));
            return;
        }
        m_views.lacksDimensions = true;
    }

    std::vector<geometry::Span> spansIn(const detailing::Body& ply, const Vec3& origin, const Vec3& along) const
    {
        return ply.spans({m_staging.toWorld * origin, m_staging.toWorld.linear() * along});
    }

    /// Where a ply ends, seen along `direction` from just under its face at a fastener.
    std::optional<Vec3> edgeOf(const detailing::Body& ply, const Vec3& point, const Vec3& axis,
                               const Vec3& direction) const
    {
        const std::vector<geometry::Span> through = spansIn(ply, point, axis);
        if (through.empty())
            return {};
        const geometry::Span nearest = std::ranges::min(
            through, {}, [](const geometry::Span& span) { return std::min(std::abs(span.from), std::abs(span.to)); });
        const Vec3 inside = point + (nearest.to - std::min(1.0, (nearest.to - nearest.from) / 2)) * axis;
        for (const auto& [from, to] : spansIn(ply, inside, direction))
            if (from <= 0 && to >= 0)
                return inside + to * direction;
        return {};
    }

    /// Our own plates first.
    QStringList pliesOf(const Staging::Pieces& fasteners) const
    {
        QStringList plies;
        for (const detailing::Holes& holes : fasteners.solution->holes)
            plies << holes.target;
        for (const auto& [first, second] : fasteners.solution->joints)
            plies << first << second;
        plies << fasteners.component.host;
        plies.removeDuplicates();
        std::ranges::stable_sort(plies, {}, [&](const QString& id) { return !isOwnPlate(id); });
        return plies;
    }

    /// From the outer ones of `points` to a ply's edges, with the gaps between when `isWhole`. Else, and askew, only
    /// to the nearer edge.
    void measureInPly(const QString& id, const std::vector<Vec3>& points, const Vec3& axis, const Vec3& direction,
                      bool isWhole)
    {
        const auto [first, last] =
            std::ranges::minmax(points, {}, [&](const Vec3& point) { return direction.dot(point); });
        const detailing::Body ply = m_document.body(id);
        const std::optional<Vec3> before = edgeOf(ply, first, axis, -direction);
        const std::optional<Vec3> after = edgeOf(ply, last, axis, direction);
        const bool takesBefore =
            before && (!after || direction.dot(first - *before) < direction.dot(*after - last) + 0.01);
        std::vector<Vec3> stations = isWhole ? points : std::vector<Vec3>{takesBefore ? first : last};
        for (const auto& [edge, isNearer] : {std::pair(before, takesBefore), std::pair(after, !takesBefore)})
            if (edge && (m_staging.crop.contains(*edge) ? isNearer || (isWhole && isAlongAxis(direction))
                                                        : isNearer && isWhole))
                stations.push_back(*edge);
        addChain(direction, stations, axis);
    }

    /// All parallel groups in one plate share its chains. A group that is askew is also placed along the joint's axes.
    void measureFasteners(const Staging::Pieces& pieces)
    {
        const Vec3 axis = pieces.axes.col(2);
        const QStringList plies = pliesOf(pieces);
        std::vector<Vec3> inPlate;
        for (const Staging::Pieces& other : m_staging.pieces)
            if (other.matter == Matter::Fastener && std::abs(other.axes.col(2).dot(axis)) > 0.9999 &&
                pliesOf(other).first() == plies.first())
                inPlate.insert(inPlate.end(), other.points.begin(), other.points.end());
        for (int side = 0; side < 3; ++side)
            if (std::abs(axis[side]) < 1e-3)
                measureInPly(plies.first(), isOwnPlate(plies.first()) ? inPlate : pieces.points, axis, Vec3::Unit(side),
                             true);
        for (int side = 0; side < 2; ++side)
            for (const QString& id : plies)
                if (id != plies.first() || !isAlongAxis(pieces.axes.col(side)))
                    measureInPly(id, pieces.points, axis, pieces.axes.col(side), id == plies.first());
        measureEmbedment(pieces, plies);
    }

    /// For a fastener that ends inside a ply: each face on its way there.
    void measureEmbedment(const Staging::Pieces& pieces, const QStringList& plies)
    {
        const Vec3 axis = pieces.axes.col(2);
        const Vec3 point = std::ranges::min(pieces.points, {}, [](const Vec3& each) { return each.sum(); });
        const Box3 own = pieces.type->mesh->bounds();
        std::vector<Vec3> stations{point + own.min().z() * axis};
        bool isEmbedded = false;
        for (const QString& id : plies) {
            for (const auto& [from, to] : spansIn(m_document.body(id), point, axis)) {
                isEmbedded = isEmbedded || (from < own.min().z() && to > own.min().z() + 1);
                for (const double face : {from, to})
                    if (face > own.min().z() && face < own.max().z())
                        stations.emplace_back(point + face * axis);
            }
        }
        if (isEmbedded)
            addChain(axis, stations, Vec3::UnitY());
    }

    bool isOwnPlate(const QString& id) const
    {
        return std::ranges::any_of(m_staging.pieces,
                                   [&](const Staging::Pieces& each) { return each.component.id == id; });
    }

    /// Its sizes, and its distance from the nearer end or side of its host.
    void measurePlate(const Staging::Pieces& pieces)
    {
        const geometry::Transform frame =
            Eigen::Translation3d(pieces.points.front()) * geometry::Transform(pieces.axes);
        const Box3 own = pieces.type->mesh->bounds();
        const QString hostId = m_document.design().baseHost(pieces.component.host);
        const Box3 host = hostId.isEmpty() ? Box3() : m_document.body(hostId).boundsIn(m_staging.toWorld * frame);
        const Vec3 facing = facingOf(pieces);
        for (int axis = 0; axis < 3; ++axis) {
            const Vec3 direction = pieces.axes.col(axis);
            const auto reaching = [&](double sign) -> Vec3 {
                return pieces.points.front() +
                       *std::ranges::max_element(pieces.mesh.vertices, {}, [&](const Vec3& vertex) {
                           return sign * direction.dot(vertex) - 1e-6 * vertex.sum();
                       });
            };
            std::vector<Vec3> points{reaching(-1), reaching(1)};
            const double before = host.min()[axis] - own.min()[axis];
            const double after = host.max()[axis] - own.max()[axis];
            const bool isBefore = std::abs(before) < std::abs(after) + 0.01 * direction.sum();
            const bool liesOnHost =
                std::min(host.max()[axis], own.max()[axis]) > std::max(host.min()[axis], own.min()[axis]) + 1;
            const double beyond = isBefore ? -before : after;
            // A side that lies within the plate would split the figure of its size.
            if (liesOnHost && beyond > 0 && std::abs(direction.dot(facing)) < 0.9 && isAlongAxis(direction))
                points.emplace_back(isBefore ? Vec3(points[0] - beyond * direction)
                                             : Vec3(points[1] + beyond * direction));
            addChain(direction, points, facing);
        }
    }

    /// A point level with `point` on each face of the concrete that is drawn.
    void addFaces(std::vector<Vec3>& points, int axis, Vec3 point) const
    {
        for (const double face : {m_staging.concrete.min()[axis], m_staging.concrete.max()[axis]}) {
            point[axis] = face;
            if (face >= m_staging.crop.min()[axis] && face <= m_staging.crop.max()[axis])
                points.push_back(point);
        }
    }

    void measureCover()
    {
        Box3 bars;
        for (const Staging::Pieces& pieces : m_staging.pieces)
            for (const Vec3& point : pieces.points)
                if (pieces.matter == Matter::Bar)
                    bars.extend(pieces.box.translated(point));
        if (bars.isEmpty())
            return;
        // Bends are meshed to a tenth of a millimetre, so the cover is given to a half.
        const auto rounded = [](const Vec3& face, const Vec3& bar) -> Vec3 {
            return face + ((2 * (bar - face)).array().round() / 2).matrix();
        };
        bars = {rounded(m_staging.concrete.min(), bars.min()), rounded(m_staging.concrete.max(), bars.max())};
        for (int axis = 0; axis < 3; ++axis) {
            std::vector<Vec3> faces;
            addFaces(faces, axis, m_staging.concrete.min().cwiseMax(m_staging.crop.min()));
            std::vector<Vec3> points = faces;
            points.push_back(bars.min());
            points.emplace_back(bars.min() + bars.sizes()[axis] * Vec3::Unit(axis));
            addChain(Vec3::Unit(axis), points, m_staging.sectionEye);
            addChain(Vec3::Unit(axis), faces, m_staging.sectionEye);
        }
    }

    /// The axes of a component's bars, between the faces of the concrete.
    void measureRow(const Staging::Pieces& first)
    {
        for (int axis = 0; axis < 3; ++axis) {
            if (first.box.sizes()[axis] > std::min(80.0, first.box.sizes().maxCoeff() / 4))
                continue;
            std::vector<Vec3> points;
            Box3 spread;
            for (const Staging::Pieces& pieces : m_staging.pieces) {
                Vec3 offset = pieces.box.min();
                offset[axis] = pieces.box.center()[axis];
                for (const Vec3& point : pieces.points)
                    if (pieces.solution == first.solution)
                        spread.extend(points.emplace_back(point + offset));
            }
            if (spread.sizes()[axis] < 1)
                continue;
            addFaces(points, axis, spread.min());
            const Vec3 facing = facingOf(first);
            addChain(Vec3::Unit(axis), points, facing[axis] != 0 ? Vec3::UnitZ() : facing);
        }
    }

    void mark(const Staging::Pieces& pieces)
    {
        constexpr std::size_t mostMarks = 10;
        const QString text = markOf(m_document, pieces.component, *pieces.type);
        std::optional<std::pair<View*, Vec2>> shared; // the best place, should another mark point there in every view
        for (View* view : viewsFacing(facingOf(pieces))) {
            const Vec3 toCorner = view->fromJoint.transpose() * Vec3(1, 0.5, -1e-3);
            const auto reach = [&](const Vec3& point) { return toCorner.dot(point); };
            const Vec3 point = view->fromJoint * (std::ranges::max(pieces.points, {}, reach) +
                                                  std::ranges::max(pieces.mesh.vertices, {}, reach));
            if (point.z() > view->cutAt + 1 || view->marks.size() >= mostMarks)
                continue;
            const auto isThere = [&](const View::Mark& other) { return (other.point - point.head<2>()).norm() < 3; };
            if (std::ranges::any_of(view->marks, [&](const View::Mark& other) {
                    return other.text == text && (pieces.matter == Matter::Fastener || isThere(other));
                }))
                return;
            if (std::ranges::none_of(view->marks, isThere)) {
                view->marks.push_back({text, point.head<2>()});
                return;
            }
            if (!shared)
                shared.emplace(view, point.head<2>());
        }
        if (shared)
            shared->first->marks.push_back({text, shared->second});
    }

    Views& m_views;
    const Staging& m_staging;
    const Document& m_document;
    std::vector<std::pair<Vec3, std::vector<double>>> m_measured;
};

} // namespace

QString markOf(const Document& document, const detailing::Component& component, const detailing::PieceType& type)
{
    return component.kind == "weld" ? component.name : document.marks().of(component, type);
}

void annotate(Views& views, const Staging& staging, const Document& document)
{
    Annotator(views, staging, document).run();
}

} // namespace gusset::document
