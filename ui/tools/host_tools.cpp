#include "model/document/layering.h"
#include "ui/tools/toolbox.h"

namespace gusset::ui {
namespace {

/// Splits the wall or slab under the cursor into layers.
class LayersTool : public Tool {
public:
    explicit LayersTool(Editor& editor) : m_editor(editor) {}

    Feedback hover(const std::optional<Pointer>& pointer) override
    {
        const document::Document& document = *m_editor.document();
        Feedback feedback{.hint = tr("Point at a broad face of a wall or a slab   ·   Esc: cancel")};
        try {
            std::optional<document::HostFace> face =
                pointer ? document::pickHostFace(document, pointer->ray, pointer->visibility) : std::nullopt;
            if (!face)
                return feedback;
            const detailing::Detail layers = document::layersBehind(document, face->at);
            feedback.face = std::move(face->mesh);
            feedback.previews = {document.preview(layers.components.front())};
            feedback.hint = tr("Click: split it into %1 layers   ·   Esc: cancel").arg(layers.components.size());
        } catch (const Error& error) {
            feedback.problem = error.message();
        }
        return feedback;
    }

    Outcome click(const Pointer& pointer) override
    {
        const document::Document& document = *m_editor.document();
        const std::optional<document::HostFace> face =
            document::pickHostFace(document, pointer.ray, pointer.visibility);
        if (!face)
            return Outcome::Continue;
        const detailing::Detail layers = document::layersBehind(document, face->at);
        m_editor.perform(tr("Split into layers"), {{std::nullopt, layers, document.design().details().size()}},
                         {{{}, layers.components.front().id}});
        return Outcome::Finished;
    }

private:
    Editor& m_editor;
};

} // namespace

std::vector<ToolEntry> hostTools()
{
    const QString where = tr("Place it on the ground or on a face");
    return {
        placingEntry({"beam", tr("Bea&m"), "M", where}, "beam", tr("beam")),
        placingEntry({"column", tr("Column"), {}, where}, "column", tr("column")),
        placingEntry({"slab", tr("Slab"), {}, where}, "slab", tr("slab")),
        placingEntry({"wall", tr("Wall"), {}, where}, "wall", tr("wall")),
        placingEntry({"footing", tr("Footing"), {}, where}, "footing", tr("footing")),
        {"layers",
         tr("Layers"),
         {},
         tr("Split a wall or a slab into sandwich layers"),
         [](Editor& editor) { return std::make_unique<LayersTool>(editor); }},
    };
}

} // namespace gusset::ui
