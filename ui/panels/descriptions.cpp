#include "ui/panels/descriptions.h"

#include "model/detailing/kind.h"
#include "model/document/connections.h"
#include "ui/panels/icons.h"
#include "ui/panels/labels.h"
#include "ui/tools/editor.h"

namespace gusset::ui {

using document::Document;
using document::Item;

namespace {

QString iconNameOf(detailing::Kind::Role role)
{
    using enum detailing::Kind::Role;
    return role == Ply ? "plate" : role == Fastener ? "fasteners" : role == Reinforcement ? "bars" : "beam";
}

QString captionOf(const Document& document, const Item& item)
{
    const QString summary = summaryOf(document, item);
    return summary.isEmpty() ? nameOf(document, item) : nameOf(document, item) + " · " + summary;
}

QString iconNameOf(const Document& document, const Item& item)
{
    if (const detailing::Component* component = document.design().component(item.id))
        return iconNameOf(detailing::kindNamed(component->kind).role);
    if (!item.product)
        return "detail";
    if (!notesOf(document, item).isEmpty())
        return "warning";
    if (item.product.is("IfcElement"))
        return "element";
    return item.product.is("IfcBuildingStorey") ? "storey" : "place";
}

} // namespace

QString summaryOf(const Document& document, const Item& item)
{
    if (item.product) {
        const QString type = item.product.label("ObjectType").simplified();
        return nameOf(document, item).contains(type) ? QString() : type;
    }
    const auto solution = document.solution(item.id);
    if (!solution || solution->pieces.empty())
        return {};
    // Pieces that differ, as bars do in length, are named by what they share.
    QSet<QString> names;
    QStringList shared = solution->pieces.front().type.name.split(' ');
    for (const detailing::PieceSet& set : solution->pieces) {
        names << set.type.name;
        shared.removeIf([words = set.type.name.split(' ')](const QString& word) { return !words.contains(word); });
    }
    const QString type =
        names.size() == 1 ? shared.join(' ') : tr("%1, %2 sizes").arg(shared.join(' ')).arg(names.size());
    return solution->count() == 1 ? type : QString("%1 × %2").arg(solution->count()).arg(type);
}

QStringList keysOfSelection(const Editor& editor)
{
    QStringList keys;
    for (const document::Item& item : editor.selection())
        keys << document::keyOf(*editor.document(), item);
    return keys;
}

QString linkNoteOf(const Document& document, const Item& item)
{
    const detailing::Design& design = document.design();
    const detailing::Detail* detail = design.detailAround(item.id);
    const qsizetype copies = detail ? document::linkedCopiesOf(design, *detail).size() : 0;
    return copies == 0 ? QString() : tr("Linked: an edit changes %1 details").arg(copies + 1);
}

QVariant rowDataOf(const Document& document, const Item& item, int role)
{
    switch (role) {
    case Qt::DisplayRole:
        return captionOf(document, item);
    case Qt::DecorationRole:
        return lineIcon(iconNameOf(document, item));
    case Qt::ToolTipRole:
        return plainToolTip(captionOf(document, item));
    default:
        return {};
    }
}

void appendRow(QItemSelection& rows, const QModelIndex& row)
{
    if (!rows.isEmpty() && rows.last().bottom() + 1 == row.row() && rows.last().parent() == row.parent())
        rows.last() = QItemSelectionRange(rows.last().topLeft(), row);
    else
        rows.select(row, row);
}

QStringList notesOf(const Document& document, const Item& item)
{
    if (const detailing::Detail* detail = document.design().detail(item.id))
        return document::sheetOf(document, *detail).notes;
    if (const auto solution = document.solution(item.id))
        return solution->notes;
    const shapes::ElementShape* shape = item.product ? document.scene().find(item.product) : nullptr;
    return shape && !shape->problem.isEmpty() ? QStringList{shape->problem} : QStringList();
}

} // namespace gusset::ui
