#include "ui/viewport/materials.h"

#include <QUrl>
#include <QVector4D>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QFilterKey>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLineWidth>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QPolygonOffset>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace gusset::ui {

using namespace Qt3DRender;

namespace {

/// One pass of a material.
struct Coat {
    Pass pass;
    QShaderProgram* program;
    float tint = 0; ///< the accent colour's share
    float opacity = 1;
    float brightness = 1;
    bool cut = true; ///< by the section box
};

QShaderProgram* newProgram(const QString& vertex, const QString& fragment, Qt3DCore::QNode* owner)
{
    auto* program = new QShaderProgram(owner);
    program->setVertexShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/" + vertex + ".vert")));
    program->setFragmentShaderCode(QShaderProgram::loadSource(QUrl("qrc:/shaders/" + fragment + ".frag")));
    return program;
}

void addBlending(QRenderPass* renderPass)
{
    auto* arguments = new QBlendEquationArguments;
    arguments->setSourceRgb(QBlendEquationArguments::SourceAlpha);
    arguments->setDestinationRgb(QBlendEquationArguments::OneMinusSourceAlpha);
    // The frame itself stays opaque, or a compositor would show the desktop through it.
    arguments->setSourceAlpha(QBlendEquationArguments::Zero);
    arguments->setDestinationAlpha(QBlendEquationArguments::One);
    renderPass->addRenderState(arguments);
    renderPass->addRenderState(new QBlendEquation);
}

void addStates(QRenderPass* renderPass, Pass pass, float lineWidth)
{
    auto* depth = new QDepthTest;
    depth->setDepthFunction(pass == Pass::Hidden ? QDepthTest::Greater : QDepthTest::LessOrEqual);
    if (pass >= Pass::Copy)
        depth->setDepthFunction(QDepthTest::Always);
    renderPass->addRenderState(depth);

    // Received surfaces may be open or face inward, so both sides are drawn.
    auto* culling = new QCullFace;
    culling->setMode(pass == Pass::Hidden ? QCullFace::Back : QCullFace::NoCulling);
    renderPass->addRenderState(culling);

    if (pass != Pass::Opaque)
        renderPass->addRenderState(new QNoDepthMask);
    if (pass != Pass::Opaque && pass != Pass::Backdrop && pass != Pass::Copy)
        addBlending(renderPass);

    if (pass == Pass::Lines || pass == Pass::Outline) {
        auto* width = new QLineWidth;
        width->setValue(lineWidth);
        renderPass->addRenderState(width);
    } else if (pass < Pass::Copy) {
        // Faces step back behind their edges, and opaque ones behind their veils too.
        auto* offset = new QPolygonOffset;
        offset->setScaleFactor((pass == Pass::Opaque ? 1.0F : 0.6F) * lineWidth);
        offset->setDepthSteps(pass == Pass::Opaque ? 12 : 4);
        renderPass->addRenderState(offset);
    }
}

QMaterial* newMaterial(std::initializer_list<Coat> coats, float lineWidth, Qt3DCore::QNode* owner)
{
    auto* technique = new QTechnique;
    technique->graphicsApiFilter()->setApi(QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(2);
    // Shading darkens the accent, which must still stand out on steel that is blue itself.
    const QColor glow = accentColour.lighter(135);
    for (const Coat& coat : coats) {
        const QVector4D tint(glow.redF(), glow.greenF(), glow.blueF(), coat.tint);
        auto* renderPass = new QRenderPass;
        renderPass->addFilterKey(newKeyOf(coat.pass));
        renderPass->setShaderProgram(coat.program);
        renderPass->addParameter(new QParameter("tint", tint));
        renderPass->addParameter(new QParameter("opacity", coat.opacity));
        renderPass->addParameter(new QParameter("brightness", coat.brightness));
        renderPass->addParameter(new QParameter("cuts", coat.cut ? 1.0F : 0.0F));
        addStates(renderPass, coat.pass, lineWidth);
        technique->addRenderPass(renderPass);
    }
    auto* effect = new QEffect;
    effect->addTechnique(technique);
    auto* material = new QMaterial(owner);
    material->setEffect(effect);
    return material;
}

} // namespace

QFilterKey* newKeyOf(Pass pass)
{
    auto* key = new QFilterKey;
    key->setName("pass");
    key->setValue(static_cast<int>(pass));
    return key;
}

Materials::Materials(Qt3DCore::QNode* owner, float lineWidth)
{
    const auto material = [&](std::initializer_list<Coat> coats) { return newMaterial(coats, lineWidth, owner); };
    QShaderProgram* face = newProgram("body", "face", owner);
    QShaderProgram* edge = newProgram("body", "edge", owner);
    QShaderProgram* stroke = newProgram("body", "stroke", owner);

    m_backdrop = material({{Pass::Backdrop, newProgram("backdrop", "backdrop", owner)}});
    m_copy = material({{Pass::Copy, newProgram("backdrop", "copy", owner)}});
    m_canvas = material({{Pass::Canvas, newProgram("canvas", "canvas", owner)}});
    QMaterial* selected = material({{Pass::Hidden, face, 1, 0.18F}, {Pass::Veil, face, 1, 0.85F, 1.25F}});
    QMaterial* preview = material({{Pass::Opaque, face, 0.5F}, {Pass::Hidden, face, 1, 0.65F}});
    QMaterial* hovered = material({{Pass::Veil, face, 1, 0.2F}});
    QMaterial* outline = material({{Pass::Outline, edge, 1, 1, 0.45F}});
    QMaterial* marked = material({{Pass::Outline, stroke, 1}});
    const auto natural = [&](bool cut) {
        return std::array{material({{Pass::Opaque, face, 0, 1, 1, cut}}), material({{Pass::Clear, face, 0, 1, 1, cut}}),
                          material({{Pass::Lines, edge, 0, 0.9F, 0.22F, cut}}),
                          material({{Pass::Lines, stroke, 0, 1, 1, cut}})};
    };
    m_byLook = {
        natural(true),
        {selected, selected, outline, marked},
        {preview, preview, outline, marked},
        {hovered, hovered, outline, marked},
        natural(false),
    };
}

} // namespace gusset::ui
