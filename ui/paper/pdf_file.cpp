#include "ui/paper/pdf_file.h"

#include "model/base/atomic_save.h"
#include "model/base/error.h"

#include <QPainter>
#include <QPdfWriter>

namespace gusset::paper {

void writePdf(const QString& path, const QString& title, const QPageLayout& layout,
              const std::function<void(QPainter&, const std::function<void()>& newPage)>& draw)
{
    constexpr int dotsPerMillimetre = 50;
    saveAtomically(path, [&](QIODevice& file) {
        QPdfWriter writer(&file);
        writer.setTitle(title);
        writer.setCreator("Gusset " GUSSET_VERSION);
        writer.setResolution(dotsPerMillimetre * 254 / 10);
        writer.setPageLayout({layout.pageSize(), layout.orientation(), {}});
        QPainter painter;
        if (!painter.begin(&writer))
            throw Error(tr("the PDF cannot be written")).at(path);
        painter.scale(dotsPerMillimetre, dotsPerMillimetre);
        draw(painter, [&writer] { writer.newPage(); });
    });
}

} // namespace gusset::paper
