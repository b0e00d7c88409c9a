#pragma once

#include "model/base/length_display.h"

#include <array>
#include <optional>

namespace gusset::ui {

/// The one or two numbers that the user types while the mouse is at work.
class Typing {
public:
    explicit Typing(int count = 2) : m_count(count) {}

    /// Letters are shortcuts until a number has begun.
    static bool startsNumber(const QString& text);

    /// Takes a letter, Backspace or Tab.
    void press(int key, const QString& text);
    void clear();
    bool hasBegun() const { return !m_texts[0].isEmpty() || !m_texts[1].isEmpty(); }
    int active() const { return m_active; }

    /// None while the entry is empty, or not yet a length.
    std::optional<double> length(int entry, Units units) const;
    std::optional<double> number(int entry) const;
    /// Throws for an entry that is not a length.
    void check(Units units) const;
    /// What was typed, with a caret where keys go, or else `measured`.
    QString shown(int entry, const QString& measured) const;

private:
    std::array<QString, 2> m_texts;
    int m_count;
    int m_active = 0;
};

} // namespace gusset::ui
