#include "ui/tools/typing.h"

#include "model/base/error.h"
#include "model/base/quantity.h"

namespace gusset::ui {

bool Typing::startsNumber(const QString& text)
{
    return text.size() == 1 && (text[0].isDigit() || QLatin1String(".,-(").contains(text[0]));
}

void Typing::press(int key, const QString& text)
{
    constexpr int longest = 40;
    QString& entry = m_texts[m_active];
    if (key == Qt::Key_Tab || key == Qt::Key_Backtab)
        m_active = (m_active + 1) % m_count;
    else if (key == Qt::Key_Backspace)
        entry.chop(1);
    else if (!text.isEmpty() && text[0].isPrint() && entry.size() < longest)
        entry += text;
}

void Typing::clear()
{
    *this = Typing(m_count);
}

std::optional<double> Typing::length(int entry, Units units) const
{
    try {
        return m_texts[entry].isEmpty() ? std::nullopt : std::optional(typedLength(m_texts[entry], units));
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::optional<double> Typing::number(int entry) const
{
    try {
        return m_texts[entry].isEmpty() ? std::nullopt : std::optional(parseNumber(m_texts[entry]));
    } catch (const Error&) {
        return std::nullopt;
    }
}

void Typing::check(Units units) const
{
    for (const QString& text : m_texts)
        if (!text.isEmpty())
            typedLength(text, units);
}

QString Typing::shown(int entry, const QString& measured) const
{
    if (m_texts[entry].isEmpty())
        return measured;
    return entry == m_active ? m_texts[entry] + '|' : m_texts[entry];
}

} // namespace gusset::ui
