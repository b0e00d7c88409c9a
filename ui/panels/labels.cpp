#include "ui/panels/labels.h"

#include <QStyle>

namespace gusset::ui {

QLabel* newLabel(const QString& text, Tone tone)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setIndent(0);
    label->setText(text);
    setTone(*label, tone);
    return label;
}

void setTone(QLabel& label, Tone tone)
{
    constexpr std::array names{"plain", "banner", "title", "heading", "quiet", "warning", "error"};
    const QString name = names[static_cast<std::size_t>(tone)];
    if (label.property("tone") == name)
        return;
    label.setProperty("tone", name);
    label.style()->polish(&label);
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace gusset::ui
