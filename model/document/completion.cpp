#include "model/base/error.h"
#include "model/document/connections.h"
#include "model/exchange/template_file.h"
#include "model/templates/seating.h"

#include <QScopeGuard>

namespace gusset::document {
namespace {

using detailing::Detail;
using detailing::DetailChange;
using detailing::Edit;
using detailing::Seat;
using templates::Prototype;

bool holdsHosts(const DetailChange& change)
{
    const std::vector<detailing::Component>& parts = (change.after ? change.after : change.before)->components;
    return !parts.empty() && detailing::kindNamed(parts.front().kind).role < detailing::Kind::Role::Ply;
}

/// Whether anything but names differs, or the detail's link.
bool changesDesign(const Detail& before, const Detail& after)
{
    const auto design = [](const detailing::Component& part) {
        return std::tie(part.id, part.host, part.frame, part.values);
    };
    return before.seat.values != after.seat.values || before.seat.recipe != after.seat.recipe ||
           !std::ranges::equal(before.components, after.components, {}, design, design);
}

bool needsMaking(const DetailChange& change)
{
    const Seat& seat = change.after->seat;
    if (change.after->components.empty())
        return true;
    if (!change.before || seat.recipe.isEmpty() || change.before->seat.recipe.isEmpty())
        return false;
    const Seat& old = change.before->seat;
    return std::tie(old.members, old.at, old.recipe, old.values) !=
           std::tie(seat.members, seat.at, seat.recipe, seat.values);
}

/// Works out which details an edit makes again, while the document is as before. Then it makes them.
class Completion {
public:
    Completion(Document& document, Edit edit) : m_document(document), m_edit(std::move(edit)) {}

    Edit result()
    {
        for (DetailChange& change : m_edit)
            if (change.after && !change.after->seat.members.isEmpty())
                planFor(change);
        for (const DetailChange& change : m_edit)
            if (change.before && change.after && holdsHosts(change))
                planRefitsOn(*change.after);
        if (m_jobs.empty())
            return std::move(m_edit);
        std::vector<Detail> made = make();
        Edit others; // they go first, while every position is as it is now
        for (Detail& detail : made) {
            if (DetailChange* change = changeOf(detail.id))
                change->after = std::move(detail);
            else if (const Detail& before = *design().detail(detail.id); before != detail)
                others.push_back({before, std::move(detail), design().positionOf(before.id)});
        }
        std::ranges::move(m_edit, std::back_inserter(others));
        return others;
    }

private:
    struct Job {
        Detail onto;
        std::shared_ptr<const Prototype> prototype;
        bool mayStay = false; ///< as it is, when it no longer fits
        bool isCopy = false;
    };

    const detailing::Design& design() const { return m_document.design(); }

    DetailChange* changeOf(const QString& id)
    {
        const auto found = std::ranges::find(
            m_edit, id, [](const DetailChange& change) { return (change.after ? change.after : change.before)->id; });
        return found == m_edit.end() ? nullptr : &*found;
    }

    /// What the template is, when the detail is new; else what the user has made of it.
    Prototype prototypeFor(const DetailChange& change) const
    {
        const Seat& seat = change.after->seat;
        Prototype prototype{.recipe = seat.recipe};
        if (!change.after->components.empty() && change.before->seat.recipe == seat.recipe) {
            Detail edited = *change.after;
            edited.seat = change.before->seat;
            prototype = prototypeOf(m_document, edited);
            prototype.values = {};
        } else if (const templates::Recipe* recipe = templates::recipeNamed(seat.recipe)) {
            prototype.recipe = recipe->parameters.key;
            prototype.name = recipe->parameters.label;
        } else {
            prototype = exchange::readTemplate(seat.recipe);
            if (prototype.sections.size() != seat.members.size())
                throw Error(tr("members: '%1' takes %2").arg(prototype.name, prototype.sections.join(tr(", then "))));
        }
        for (const QString& key : seat.values.keys())
            prototype.values[key] = seat.values[key];
        if (!prototype.recipe.isEmpty())
            prototype.values = templates::parametersOf({.recipe = prototype.recipe, .values = prototype.values}).values;
        else if (!prototype.values.isEmpty())
            throw Error(tr("values: this template has no parameters"));
        return prototype;
    }

    void planFor(DetailChange& change)
    {
        const QString link = change.after->seat.link;
        const bool leads = change.before && !link.isEmpty() && change.before->seat.link == link &&
                           changesDesign(*change.before, *change.after) && !m_links.contains(link);
        const bool isMade = needsMaking(change);
        if (!leads && !isMade)
            return;
        if (change.before && change.before->seat.members == change.after->seat.members)
            change.after = templates::withSlots(*change.after);
        const auto prototype = std::make_shared<const Prototype>(prototypeFor(change));
        if (isMade)
            m_jobs.push_back({*change.after, prototype});
        if (!leads)
            return;
        m_links << link;
        for (const QString& id : linkedCopiesOf(design(), *change.after)) {
            // One that the edit itself changes, detaches or removes has its own way.
            const DetailChange* own = changeOf(id);
            if (!own || (own->after && own->after->seat.link == link && !changesDesign(*own->before, *own->after)))
                m_jobs.push_back(
                    {.onto = own ? *own->after : *design().detail(id), .prototype = prototype, .isCopy = true});
        }
    }

    void planRefitsOn(const Detail& hosts)
    {
        for (const Detail& detail : design().details()) {
            const auto isMember = [&](const detailing::Component& host) {
                return detail.seat.members.contains(host.id);
            };
            const auto isPlanned = [&](const Job& job) { return job.onto.id == detail.id; };
            if (detail.seat.recipe.isEmpty() || std::ranges::none_of(hosts.components, isMember) ||
                changeOf(detail.id) || std::ranges::any_of(m_jobs, isPlanned))
                continue;
            try {
                m_jobs.push_back({templates::withSlots(detail),
                                  std::make_shared<const Prototype>(prototypeOf(m_document, detail)), true});
            } catch (const Error&) {
                // It fits no longer, which its notes say. It keeps its parts.
            }
        }
    }

    /// The changes to our own members, with positions that hold without the rest of the edit.
    Edit hostChanges() const
    {
        Edit changes;
        std::size_t end = design().details().size();
        for (const DetailChange& change : m_edit)
            if (change.after && holdsHosts(change))
                changes.push_back(
                    {change.before, change.after, change.before ? design().positionOf(change.before->id) : end++});
        return changes;
    }

    std::vector<Detail> make()
    {
        const QSignalBlocker quiet(&m_document);
        const Edit hosts = hostChanges();
        m_document.apply(hosts);
        const auto restore = qScopeGuard([&] { m_document.apply(detailing::inverse(hosts)); });
        const auto members = membersOf(m_document);
        detailing::FreeNames names(design());
        for (const DetailChange& change : m_edit)
            if (change.after)
                names.reserve(*change.after);
        std::vector<Detail> made;
        for (Job& job : m_jobs) {
            const bool isNamed = !job.onto.name.isEmpty();
            const bool isNew = job.onto.components.empty();
            if (!isNamed)
                job.onto.name = names.take(job.prototype->name + ' ');
            job.onto.seat.recipe = job.prototype->recipe;
            try {
                made.push_back(madeFrom(*job.prototype, job.onto, templates::jointOf(job.onto.seat, *members), names));
            } catch (const Error& error) {
                if (job.isCopy)
                    throw Error(tr("its linked copy %1 cannot follow: %2").arg(job.onto.name, error.message()));
                if (!job.mayStay)
                    throw isNamed && isNew ? error.at(job.onto.name) : error;
            }
        }
        return made;
    }

    Document& m_document;
    Edit m_edit;
    std::vector<Job> m_jobs;
    QSet<QString> m_links;
};

} // namespace

Edit completed(Document& document, Edit edit)
{
    return Completion(document, std::move(edit)).result();
}

} // namespace gusset::document
