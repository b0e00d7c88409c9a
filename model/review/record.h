#pragma once

#include "model/detailing/component.h"

#include <QDateTime>

/// What reviewers have said about a detail. It is kept as JSON in Detail::review.
namespace gusset::review {

struct Entry {
    enum class Act { Approve, Reject, Comment, Waive, Unwaive };

    Act act = Act::Comment;
    QString author;
    QDateTime time;
    QString text;                   ///< the comment, or the reason
    QString finding;                ///< for a waiver: Finding::key
    std::optional<double> required; ///< for a waiver: the limit that was waived
    QJsonObject state;              ///< what was judged: see stateOf. Dropped once a later entry takes its place

    bool isVerdict() const { return act == Act::Approve || act == Act::Reject; }
};

/// Oldest first. Throws an explanation for a damaged record.
std::vector<Entry> entriesOf(const QJsonArray& record);
QJsonArray withEntry(const QJsonArray& record, const Entry& entry);

/// The act, its author and time, and its text, on one line.
QString textOf(const Entry& entry);

} // namespace gusset::review
