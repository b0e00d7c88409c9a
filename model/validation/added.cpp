#include "model/validation/added.h"

#include "model/validation/checks.h"

#include <unordered_set>
#include <utility>

namespace gusset::validation {
namespace {

using IsKept = std::function<bool(ifc::Entity)>;

constexpr std::size_t faultsNamed = 3;

QByteArray fileOfAdded(const ifc::Model& received, std::string_view instances)
{
    return QByteArray("ISO-10303-21;HEADER;FILE_SCHEMA")
        .append(received.file().header("FILE_SCHEMA").source())
        .append(";ENDSEC;DATA;")
        .append(instances)
        .append("\nENDSEC;END-ISO-10303-21;");
}

Harvest checkBeside(const ifc::Model& added, const ifc::Model& received, const IsKept& isKept,
                    const std::unordered_set<step::Id>& excused)
{
    const ifc::ClassDefinition anyClass;
    const Outside outside = [&](step::Id id) -> const ifc::ClassDefinition* {
        const ifc::Entity target = received.byId(id);
        if (!target || !isKept(target))
            return nullptr;
        return excused.contains(id) ? &anyClass : &target.definition();
    };
    return checkInstances({added, Extent::Added, outside, received.units().length});
}

/// The instances that the received file itself refers to where their class does not belong.
std::unordered_set<step::Id> misusedIn(const ifc::Model& received)
{
    const Outside nothing = [](step::Id) { return nullptr; };
    const std::vector<step::Id> misused = checkInstances({received, Extent::Whole, nothing}).misused;
    return {misused.begin(), misused.end()};
}

void checkAgainstKept(const ifc::Model& added, const ifc::Model& received, const IsKept& isKept, Collector& findings)
{
    for (std::uint32_t index = 0; index < added.size(); ++index)
        if (const ifc::Entity twin = received.byId(added.file().idOf(index)); twin && isKept(twin))
            findings.add(Rule::Syntax, {&added, index}, tr("a received instance has the same number"));

    struct Holders {
        ifc::Entity added;
        ifc::Entity kept;
        std::size_t received = 0;
    };
    std::unordered_map<std::string_view, Holders> ids;
    forEachGlobalId(added, [&](ifc::Entity entity, std::string_view id) { ids[id].added = entity; });
    forEachGlobalId(received, [&](ifc::Entity entity, std::string_view id) {
        if (const auto found = ids.find(id); found != ids.end()) {
            ++found->second.received;
            if (isKept(entity))
                found->second.kept = entity;
        }
    });
    // An id that the received file has twice is repeated without our doing.
    for (const auto& [id, holders] : ids)
        if (holders.kept && holders.received == 1)
            findings.add(Rule::GlobalIdRepeated, holders.added, tr("a received instance has the same GlobalId"),
                         tr("%1 has '%2'").arg(mention(holders.kept.id()), asText(id)));
}

} // namespace

void requireSound(const ifc::Model& received, std::string_view addedInstances,
                  const std::function<bool(ifc::Entity)>& isKept)
{
    if (addedInstances.empty())
        return;
    const ifc::Model added(fileOfAdded(received, addedInstances));
    Harvest harvest = checkBeside(added, received, isKept, {});
    // Only this rare case reads the whole received file.
    if (std::ranges::any_of(harvest.misused, [&](step::Id id) { return !added.byId(id); }))
        harvest = checkBeside(added, received, isKept, misusedIn(received));
    checkAgainstKept(added, received, isKept, harvest.findings);

    const Report report{.faults = std::move(harvest.findings).faults()};
    QStringList named;
    for (const Fault& fault : report.faults)
        if (severityOf(fault.rule) == Severity::Error && std::cmp_less(named.size(), faultsNamed))
            named << fault.placeOf(fault.findings.front()) + ": " + fault.messageOf(fault.findings.front());
    if (named.isEmpty())
        return;
    const QString message = tr("nothing was written, because the details would not be valid IFC (errors: %1). %2")
                                .arg(QString::number(report.count(Severity::Error)), named.join("; "));
    if (std::ranges::count(report.faults, Rule::GlobalIdRepeated, &Fault::rule) > 0)
        throw RepeatedGlobalId(message);
    throw Error(message);
}

} // namespace gusset::validation
