#include "model/exchange/export.h"

#include "model/base/atomic_save.h"
#include "model/base/zip.h"
#include "model/exchange/bare_model.h"
#include "model/exchange/design_writer.h"
#include "model/exchange/export_form.h"
#include "model/exchange/names.h"
#include "model/exchange/reference_list.h"
#include "model/validation/added.h"

#include <QFileInfo>

namespace gusset::exchange {
namespace {

/// A text with some stretches replaced, as views into it.
class Splice {
public:
    explicit Splice(std::string_view text) : m_rest(text) {}

    /// Stretches come in the order of the text.
    void replace(std::string_view stretch, std::string_view with)
    {
        add({m_rest.data(), stretch.data()});
        add(with);
        m_rest = {stretch.data() + stretch.size(), m_rest.data() + m_rest.size()};
    }

    /// With the line end after it.
    void removeLine(std::string_view stretch)
    {
        replace(stretch, {});
        for (const char sign : {'\r', '\n'})
            m_rest.remove_prefix(m_rest.starts_with(sign) ? 1 : 0);
    }

    std::vector<std::string_view> parts() &&
    {
        add(m_rest);
        return std::move(m_parts);
    }

private:
    void add(std::string_view part)
    {
        if (!part.empty())
            m_parts.push_back(part);
    }

    std::string_view m_rest;
    std::vector<std::string_view> m_parts;
};

step::Value originatingSystemIn(const step::File& file)
{
    constexpr int originatingSystemPosition = 5;
    step::Value value = file.header("FILE_NAME").first();
    for (int position = 0; position < originatingSystemPosition; ++position)
        value = value.next();
    return value;
}

/// What a save adds to a file, and changes in it, for the design.
struct Addition {
    std::string instances;
    std::vector<Replacement> replacements;
};

/// Throws unless it is sound.
Addition additionTo(const ifc::Model& target, const Remainder& remainder, const Source& source,
                    const ExportOptions& options, const QString& path)
{
    Block block(target, remainder, options, source.stored.creationTime());
    remainder.inheritance.write(block); // first, where the next save will leave it
    std::vector<Replacement> replacements = writeDesign(source, block);
    if (!options.onlyDetails)
        writeReferences(block, source.references, path);
    validation::requireSound(target, block.writer.text(), [&](ifc::Entity old) { return remainder.keeps(old); });
    return {block.writer.text(), std::move(replacements)};
}

/// Another tool may have kept GlobalIds that Gusset derived, with nothing left to know them by. Avoiding every id of a
/// large model is slow, so that is the second try.
Addition soundAdditionTo(const ifc::Model& target, const Remainder& remainder, const Source& source,
                         const ExportOptions& options, const QString& path)
{
    try {
        return additionTo(target, remainder, source, options, path);
    } catch (const validation::RepeatedGlobalId&) {
        Remainder wary = remainder;
        wary.derived = target.all("IfcRoot");
        std::erase_if(wary.derived, [&](ifc::Entity old) { return !remainder.keeps(old); });
        return additionTo(target, wary, source, options, path);
    }
}

/// Writes `target`, which is the source's model or a bare one, with the design in the place of what it had of one.
void writeInto(const ifc::Model& target, const Remainder& remainder, const Source& source, const ExportOptions& options,
               const QString& path)
{
    const step::File& file = target.file();
    auto [instances, replacements] = soundAdditionTo(target, remainder, source, options, path);
    for (const auto& [instance, text] : remainder.changed)
        replacements.emplace_back(file.sourceOf(instance), text);
    if (const step::Value system = originatingSystemIn(file);
        options.profile == Profile::ValidationService && !system.atEnd())
        replacements.emplace_back(system.source(), Argument(names::originatingSystem).text());
    std::ranges::sort(replacements, {}, [](const Replacement& replacement) { return replacement.first.data(); });

    Splice splice(file.text());
    for (const auto& [stretch, text] : replacements) {
        if (text.empty())
            splice.removeLine(stretch);
        else
            splice.replace(stretch, text);
    }
    splice.replace(file.text().substr(file.index().dataEnd, 0), instances);

    const std::vector<std::string_view> parts = std::move(splice).parts();
    saveAtomically(path, [&](QIODevice& device) {
        if (path.endsWith(".ifczip", Qt::CaseInsensitive))
            return writeZip(device, QFileInfo(path).completeBaseName() + ".ifc", parts);
        for (const std::string_view part : parts)
            device.write(part.data(), static_cast<qint64>(part.size()));
    });
}

} // namespace

void exportModel(const Source& source, const ExportOptions& options, const QString& path)
{
    if (const QString objection = objectionTo(options, source.model); !objection.isEmpty())
        throw Error(objection);
    if (!options.onlyDetails)
        return writeInto(
            source.model,
            remainderOf(source.model, source.stored, globalIdsOf(source, options), source.design.takenOver()), source,
            options, path);
    const ifc::Model bare(
        bareModelOf(source.model, source.tree, schemaOfExport(options, source.model), source.stored.creationTime()));
    writeInto(bare, {.firstFreeId = bare.size() + 1}, source, options, path);
}

} // namespace gusset::exchange
